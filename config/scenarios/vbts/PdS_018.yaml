format: scenario/1
name: An Override at the home signal loses the map position, and a virtual group is missed
covers: [vbts:PdS_018]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 4+880}

steps:
  - do: authority to the home signal
  - do: at the home signal
  - do: hands off
  - forbid: rbc > A 3|33
  - do: OVERRIDE
  - drive: A
    speed: 30
  - do: VBG                           # before the points, the reader still has its place
    with: {group: 256/610, mode: SR}
  - do: VBG_MISSED
    with: {group: 256/642}
  - do: VALID_POS
    with: {group: 256/610}
  - reader: A
    mode: TD
    for: 1
  - train: A
    mode: SR
    trips: 0
