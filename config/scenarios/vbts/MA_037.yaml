format: scenario/1
name: Rightwards, a train crosses from the odd track to the even, its wrong road
covers: [vbts:MA_037]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 4+880}

steps:
  - cancel_route: O5-O6
  - cancel_route: O6-O7
  - cancel_route: E7-E8
  - do: reach
    with: {place: odd 5+010, speed: line}
  - do: CROSS_OVER
    with:
      home: O5
      routes: [O5-O6, O6-E7]
      to: E7
      lies:
        - {M_PTID: 4, Q_PTSTATUS: 1}
        - {M_PTID: 1, Q_PTSTATUS: 1}
        - {M_PTID: 2, Q_PTSTATUS: 1}
        - {M_PTID: 3, Q_PTSTATUS: 2}
        - {M_PTID: 6, Q_PTSTATUS: 2}
      points: [1, 3]
      clear: even 7+395
      group: 256/2770
      near: even 7+900
