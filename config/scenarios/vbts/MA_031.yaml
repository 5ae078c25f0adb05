format: scenario/1
name: A train runs the whole of the even track leftwards, its normal direction
covers: [vbts:MA_031]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: even 9+120}

steps:
  - cancel_route: EW2-EW0
  - do: LINE_RUN
    with:
      first: EW6
      ends: [EW5, EW4, EW3, EW2]
      lies: [2, 1, 1, 0]
      groups: [256/2870, 256/2770, 256/2680, 256/2570, 256/2480, 256/2450, 256/2420, 256/2380,
               256/2320]
      points: [6]
      to: EW2
      near: even 2+100
