format: scenario/1
name: Without a route Start brings SR, which becomes FS only at a marker
lab: valley
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+750}}

steps:
  - expect_next: rbc > A 2|3
    with: {D_SR: 32767}
  - wait: 1
  - set_route: A0-A1
    for: A
  - set_route: A1-V2
  - forbid: rbc > A 3
    as: before the window
  - train: A
    past: main 0+845
    within: 30
  - lift: before the window
  - expect: rbc > A 3
    with: {ends_at: V2}
    within: 10
  - train: A
    mode: FS
    trips: 0
    within: 1
