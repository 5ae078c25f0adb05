format: scenario/1
name: An occupied block section cuts the authority back, and two in a row are given On Sight
covers: [vbts:MA_077]
lab: pilot
include: [vbts-runs]
interlocking: {permissive_blocks: true}
trains:
  A: {start: odd 6+480, facing: falling}

steps:
  - occupy: o2                        # the third block section ahead
  - do: reach
    with: {place: odd 6+380, speed: 30}
  - train: A
    authority_ends_at: OW3
  - occupy: o3b                       # the second
  - do: MA
    with: {ends_at: OW4}
  - do: reports
  - drive: A
    speed: line
  - do: OS_AHEAD
    with: {signal: OW4, window: odd 4+150, ends_at: OW3}
  - do: OS_THROUGH
    with: {signal: OW3, window: odd 3+150, ends_at: OW2}
  - do: text for the next On Sight route
  - train: A
    mode: OS
    authority_ends_at: OW2
  - reader: A
    mode: FN
