format: scenario/1
name: A train runs On Sight through a station whose track circuits are wrongly occupied
covers: [vbts:PdS_080]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 4+880}

steps:
  - set_route: O5-O6
  - set_route: O6-O7
  - occupy: op1
  - occupy: o7
  - do: reach
    with: {speed: line, place: odd 5+050}
  - train: A
    authority_ends_at: O5
  - set_route: O5-O6
    on_sight: true
  - do: OS_AHEAD
    with: {signal: O5, window: odd 5+850, ends_at: O6}
  - set_route: O6-O7
    on_sight: true
  - do: OS_THROUGH
    with: {signal: O6, window: odd 6+850, ends_at: O7}
  - do: text for the next On Sight route
  - do: reports
    with: {mode: OS, lrbg: 256/703}
  - reader: A
    mode: FN
