format: scenario/1
name: After an emergency call the trains of an area are stopped, and its starting marker is closed
covers: [rules:OR-39]
lab: valley
include: [rules]
trains:
  A: {start: main 3+700}
  B: {engine: 102, start: main 1+550}
  C: {engine: 103, start: main 5+500}

steps:
  - {drive: B, speed: 0}
  - {drive: C, speed: 0}
  - do: stand with authority
  - forbid: rbc > C 15|16         # OR-39: it is outside the area
  - stop_area: call
    at: rbc
    from: main 1+000
    to: main 4+000
  - in_any_order:                 # OR-39
      - {expect: rbc > A 16, within: 2}
      - {expect: rbc > B 16, within: 2}
  - close_marker: BM
    at: rbc
  - forbid: rbc > A 2|3|18
    for: 8
  - revoke_area_stop: call
    at: rbc
  - expect: rbc > A 18
    within: 2
  - expect_next: rbc > A 3        # OR-39: not past the closed marker
    with: {ends_at: BM}
    within: 20
  - always: rbc > A 3
    with: {ends_at: BM}
    for: 5
  - reopen_marker: BM
    at: rbc
  - {do: authority now ends, with: {at: V5}}
