format: scenario/1
name: A train runs the whole of the even track rightwards, on the wrong road
covers: [vbts:MA_033]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: even 2+880, facing: rising}

steps:
  - cancel_route: E9-E11
  - do: LINE_RUN
    with:
      first: E5
      ends: [E6, E7, E8, E9]
      lies: [1, 2, 2, 1]
      groups: [256/2320, 256/2380, 256/2420, 256/2450, 256/2480, 256/2570, 256/2680, 256/2770,
               256/2870, 256/2960]
      points: [5]
      to: E9
      near: even 9+900
