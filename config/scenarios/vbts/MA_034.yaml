format: scenario/1
name: A train runs the whole of the odd track leftwards, on the wrong road
covers: [vbts:MA_034]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 9+120, facing: falling}

steps:
  - cancel_route: OW2-OW0
  - do: LINE_RUN
    with:
      first: OW6
      ends: [OW5, OW4, OW3, OW2]
      lies: [4, 2, 0, 0]
      groups: [256/830, 256/780, 256/730, 256/703, 256/660, 256/642, 256/610, 256/580,
               256/520, 256/430, 256/395, 256/380, 256/350, 256/320, 256/280, 256/270,
               256/230]
      points: [2, 4]
      to: OW2
      near: odd 2+100
