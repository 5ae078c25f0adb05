format: scenario/1
name: The train gives its arrival route back, overrides, and loses its map position
covers: [vbts:COSMA_071]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 4+850}

steps:
  - do: reach
    with: {place: odd 5+250, speed: 40}
  - do: SHORTEN_ASK
  - do: SHORTEN_YES
  - drive: A
    speed: line
    automatic: false
  - train: A
    speed: 0
    past: odd 5+750
    before: O5
    within: 90
  - do: OVERRIDE
  - drive: A
    speed: 30
  - do: MAP_LOST
  - do: VBG_MISSED
    with: {group: 256/642}
  - do: VALID_POS
  - train: A
    mode: SR
  - reader: A
    mode: TD
