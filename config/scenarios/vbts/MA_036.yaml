format: scenario/1
name: Leftwards, a train crosses from the even track to the odd, its wrong road
covers: [vbts:MA_036]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: even 9+120}

steps:
  - cancel_route: EW7-EW6
  - cancel_route: OW6-OW5
  - do: reach
    with: {place: even 8+990, speed: line}
  - do: CROSS_OVER
    with:
      home: EW7
      routes: [EW7-OW6]
      to: OW6
      lies:
        - {M_PTID: 6, Q_PTSTATUS: 2}
        - {M_PTID: 3, Q_PTSTATUS: 2}
        - {M_PTID: 2, Q_PTSTATUS: 1}
      points: [6]
      clear: odd 7+105
      group: 256/660
      near: odd 6+500
