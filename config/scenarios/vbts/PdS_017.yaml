format: scenario/1
name: An Override inside the arrival route loses the map position at its facing points
covers: [vbts:PdS_017]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 4+880}

steps:
  - do: authority to the home signal
  - set_route: O5-O6
  - do: EXTEND
    with:
      ends_at: O6
      ending: {Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 126, Q_OVERLAP: 0 | 1}
      points: {points: [{M_PTID: 4, Q_PTSTATUS: 1}, {M_PTID: 1, Q_PTSTATUS: 1}]}
  - do: reach
    with: {place: odd 6+050}
  - do: reports
  - do: hands off
  - do: halt
  - reader: A
    mode: FN
    knows_points: 2
  - forbid: rbc > A 3|33
  - forbid: A > rbc 136
    with: {packet 44/104: present}
  - do: OVERRIDE
  - drive: A
    speed: 30
  - train: A                          # the margin of 30 m has yet to reach points 1
    past: odd 6+310
    within: 60
  - reader: A
    mode: FN
  - do: MAP_LOST
  - train: A
    past: odd 6+360
    within: 10
  - do: MAP_LOST
  - train: A
    mode: SR
