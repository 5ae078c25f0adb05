format: scenario/1
name: Leftwards, a train crosses from the odd track, its wrong road, to the even
covers: [vbts:MA_035]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 9+120, facing: falling}

steps:
  - cancel_route: OW7-OW6
  - cancel_route: OW6-OW5
  - cancel_route: EW5-EW4
  - do: reach
    with: {place: odd 8+990, speed: line}
  - do: CROSS_OVER
    with:
      home: OW7
      routes: [OW7-OW6, OW6-EW5]
      to: EW5
      lies:
        - {M_PTID: 3, Q_PTSTATUS: 1}
        - {M_PTID: 2, Q_PTSTATUS: 1}
        - {M_PTID: 1, Q_PTSTATUS: 1}
        - {M_PTID: 4, Q_PTSTATUS: 2}
        - {M_PTID: 5, Q_PTSTATUS: 2}
      points: [2, 4]
      clear: even 6+055
      group: 256/2570
      near: even 5+100
