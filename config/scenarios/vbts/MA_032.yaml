format: scenario/1
name: A train runs the whole of the odd track rightwards, its normal direction
covers: [vbts:MA_032]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 2+880}

steps:
  - cancel_route: O9-O11
  - do: LINE_RUN
    with:
      first: O5
      ends: [O6, O7, O8, O9]
      lies: [2, 4, 4, 0]
      groups: [256/320, 256/350, 256/380, 256/395, 256/430, 256/520, 256/580, 256/610,
               256/642, 256/660, 256/703, 256/730, 256/780, 256/830, 256/920]
      points: [1, 3]
      to: O9
      near: odd 9+900
