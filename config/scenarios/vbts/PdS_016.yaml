format: scenario/1
name: A train runs through the station on the main track, with a danger point and an overlap
covers: [vbts:PdS_016]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 3+880}

steps:
  - do: authority to the distant signal
  - do: HOME_MA
  - do: at the home signal
  - do: ARRIVAL_MA
  - do: POINTS
    with: {points: 1}
  - do: overlap is given up
  - set_route: O6-O7
  - do: EXTEND
    with:
      ends_at: O9
      points: {points: [{M_PTID: 2, Q_PTSTATUS: 1}, {M_PTID: 3, Q_PTSTATUS: 1}]}
  - do: reports
    with: {lrbg: 256/695}
  - do: POINTS
    with: {points: 3}
  - reader: A
    mode: FN
    for: 1
