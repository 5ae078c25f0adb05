format: scenario/1
name: A train that two detectors in a row fail to read is held to 70 km/h
description: >-
  The second detector's checking point is BM, at 3+850. The third works, and has V6, at 5+950.
  Balise group 25 lies at 2+500, and 39 at BM.
covers: [rules:OR-76, rules:OR-79]
lab: valley
include: [rules]
trains: {A: {start: main 1+050}}
variants:
  both degraded: {with: {first: degraded, second: degraded, then: run on}}
  excluded, then degraded: {with: {first: excluded, second: degraded, then: look}}
  degraded, then excluded: {with: {first: degraded, second: excluded, then: look}}
define:
  look: [{train: A, restrictions: [70], within: 2}]
  run on:
    - {do: run past, with: {place: BM}}
    - train: A
      speed: 65..70
    - expect: rbc > A 3           # OR-79: up to the working detector's checking point
      with: {NID_LRBG: 256/39, packet 65: {V_TSR: 14, D_TSR: 0, L_TSR: 2100}}
      within: 60

steps:
  - expect: rbc > A 3
    with: {ends_at: main 7+000}
    within: 20
  - always: rbc > A 3             # OR-76: an excluded detector stops no train
    with: {ends_at: main 7+000}
  - forbid: rbc > A 3|24          # OR-79: one is not enough
    with: {packet 65: present}
    as: one detector
  - {do: run past, with: {place: main 1+250}}
  - {detector: first, reports: $first, for: A}
  - {do: run past, with: {place: main 2+560}}
  - lift: one detector
  - {detector: second, reports: $second, for: A}
  - expect: rbc > A 3             # OR-79
    with: {NID_LRBG: 256/25, packet 65: {V_TSR: 14, D_TSR: 1350}}
    within: 2
  - do: $then
