format: scenario/1
name: The train cannot give its arrival route back, and overruns the shorter authority
covers: [vbts:COSMA_072]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 4+850}

steps:
  - cancel_route: O6-O7
  - do: reach
    with: {place: odd 5+900}
  - drive: A
    automatic: false
  - do: SHORTEN_ASK
  - expect: A > rbc 138
    within: 1
  - do: MA
    with: {ends_at: O5, points: {points: 0}, links: ">= 0"}
  - route: O5-O6
    is: locked
    consent: refused
  - do: reports
    with: {mode: TR}
  - do: POST_TRIP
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
