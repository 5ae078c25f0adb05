format: scenario/1
name: A hot box holds every starting signal until it is released, even past the train's session
lab: valley
include: [missions]
trains: {A: {start: main 2+300}}

steps:
  - do: run past
    with: {place: main 2+550}
  - detector: second
    reports: hot
    for: A
  - in_any_order:
      - expect: rbc > A 3
        with: {ends_at: BM}
        within: 5
      - expect: rbc > A 24
        with: {packet 72: {Q_TEXTCONFIRM: 1}}
        within: 5
  - signal: BL
    held: true
  - do: draw up to
    with: {marker: BM}
  - restart_mission: A
    after: 10
  - rbc: rbc
    sees: A
    role: unknown
    hot_box: hot
    within: 2
  - expect_next: rbc > A 3
    with: {ends_at: BM}
  - release_alarm: A
    at: rbc
  - signal: BM
    held: false
  - expect: rbc > A 3
    with: {ends_at: main 7+000}
    within: 2
