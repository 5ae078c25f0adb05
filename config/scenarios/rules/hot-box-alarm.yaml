format: scenario/1
name: Either alarm closes every starting marker and stops the train, until it is released
covers: [rules:OR-76, rules:OR-77, rules:OR-78]
lab: valley
include: [rules]
trains: {A: {start: main 2+350}}
variants:
  very hot: {with: {alarm: very_hot, release: release for this train}}
  hot: {with: {alarm: hot, release: release for good}}
define:
  release for this train: [{release_alarm: A, at: rbc}]
  release for good: [{release_detector: second, at: rbc}]

steps:
  - {do: run past, with: {place: main 2+550}}
  - detector: second
    reports: $alarm
    for: A
  - in_any_order:                 # OR-76
      - expect: rbc > A 3
        with: {ends_at: BM}
        within: 2
      - expect: rbc > A 24
        with: {packet 72: {text: "Allarme RTB: arresto a BM", Q_TEXTCONFIRM: 1}}
        within: 2
      - {signal: BM, held: true, shows: stop, within: 2}
      - {signal: BL, held: true, within: 2}
  - always: rbc > A 3             # OR-77
    with: {ends_at: BM}
    as: not released
  - {do: draw up to, with: {marker: BM}}
  - request_authority: A
  - rbc: rbc                      # OR-78
    sees: A
    role: supervised
    hot_box: $alarm
    for: 3

  - restart_mission: A
    after: 5
  - rbc: rbc                      # OR-78: no longer connected, and the alarm still shown
    sees: A
    role: unknown
    hot_box: $alarm
    within: 3
  - expect: rbc > A 3
    within: 20
  - wait: 3
  - lift: not released
  - do: $release
  - expect: rbc > A 3             # OR-77
    with: {ends_at: main 7+000, packet 80: absent}
    within: 2
  - {signal: BL, held: false}
  - rbc: rbc                      # OR-78
    sees: A
    hot_box: none
