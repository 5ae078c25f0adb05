format: scenario/1
name: An authority grows from marker to marker, and a release speed lets the train draw up
description: Distances count from balise group 1, at 0+300.
covers: [rules:OR-03, rules:OR-06]
lab: valley
include: [rules]

steps:
  - close_signal: A1
  - close_signal: V2
  - close_signal: BH
  - close_signal: BM
  - drive: A
    speed: 0
  - expect_next: rbc > A 3        # OR-06: 10 km/h, as the line file has it for A1
    with: {ends_at: A1, packet 15: {L_ENDSECTION: 650, Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 2}}
    within: 20
  - wait: 2
  - open_signal: A1
  - expect_next: rbc > A 3        # OR-03: the first of two sections between the stations
    with: {packet 15: {L_ENDSECTION: 1650}}
    within: 2
  - open_signal: V2
  - expect_next: rbc > A 3        # OR-03: the second, up to the home marker
    with: {packet 15: {L_ENDSECTION: 2650}}
    within: 2
  - open_signal: BH
  - expect_next: rbc > A 3        # OR-03: a station route, up to the starting marker
    with: {packet 15: {L_ENDSECTION: 3550}}
    within: 2

  - close_signal: A1
  - {do: draw up to, with: {marker: A1}}
  - train: A                      # OR-06
    past: main 0+900
    before: A1
    trips: 0
