format: scenario/1
name: Rightwards, a train crosses from the even track, its wrong road, to the odd
covers: [vbts:MA_038]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: even 4+880, facing: rising}

steps:
  - cancel_route: E5-E6
  - cancel_route: O6-O7
  - cancel_route: O7-O8
  - do: reach
    with: {place: even 5+010, speed: line}
  - do: CROSS_OVER
    with:
      home: E5
      routes: [E5-O6, O6-O7]
      to: O7
      lies:
        - {M_PTID: 5, Q_PTSTATUS: 2}
        - {M_PTID: 4, Q_PTSTATUS: 2}
        - {M_PTID: 1, Q_PTSTATUS: 1}
        - {M_PTID: 2, Q_PTSTATUS: 1}
        - {M_PTID: 3, Q_PTSTATUS: 1}
      points: [5]
      clear: odd 6+345
      group: 256/780
      near: odd 7+900
