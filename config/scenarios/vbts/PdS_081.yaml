format: scenario/1
name: An occupied overlap cuts the authority back, and the train goes on On Sight without it
covers: [vbts:PdS_081]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 4+880}

steps:
  - cancel_route: O6-O7
  - do: reach
    with: {place: odd 5+050, speed: line}
  - do: reports
  - train: A
    authority_ends_at: O6
    supervised_to: odd 7+040
  - occupy: op2
  - do: MA
    with:
      ends_at: O5
      ending: &bare {Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 126, Q_OVERLAP: 0}
      points: {points: 0}
  - do: reports
  - set_route: O5-O6
    on_sight: true
  - do: OS_AHEAD
    with: {signal: O5, window: odd 5+850, ends_at: O6, ending: *bare}
  - set_route: O6-O7
    on_sight: true
  - do: OS_THROUGH
    with: {signal: O6, window: odd 6+850, ends_at: O7, ending: *bare}
  - do: text for the next On Sight route
  - do: reports
    with: {mode: OS, lrbg: 256/703}
  - reader: A
    mode: FN
