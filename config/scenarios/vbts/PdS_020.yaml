format: scenario/1
name: A train runs through the station on the loop, with a danger point and an overlap
covers: [vbts:PdS_020]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 3+880}

steps:
  - do: authority to the distant signal
  - do: HOME_MA
  - do: at the home signal
  - do: ARRIVAL_MA
    with: {to: L6, speeds: {speeds: {any: {V_STATIC: 12, Q_FRONT: 0}}}}
  - do: POINTS
    with: {points: 1}
  - do: turnout speed holds
    with: {until: loop 6+495}
  - do: overlap is given up
    with: {at: L6, track: loop}
  - set_route: L6-E7
  - do: EXTEND
    with:
      ends_at: E9
      speeds: {speeds: {any: {V_STATIC: 12, Q_FRONT: 0}}}
      points:
        points: [{M_PTID: 2, Q_PTSTATUS: 2}, {M_PTID: 3, Q_PTSTATUS: 2}, {M_PTID: 6, Q_PTSTATUS: 2}]
  - do: reports
    with: {speed: "> 0"}
  - do: POINTS
    with: {points: 3}
  - do: turnout speed holds
  - reader: A
    mode: FN
