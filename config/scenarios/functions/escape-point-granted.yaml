format: scenario/1
name: A stop at an escape point spreads back as far as the train can stop
lab: tunnel
include: [missions]
variants:
  version 2: {}
  version 1: {rbcs: {rbc: {m_version: 16}}}

steps:
  - do: run past
    with: {place: main 1+750}
  - request_stop: P6
  - expect_next: rbc > A 9
    with: {ends_at: P6}
  - expect: A > rbc 137
  - expect_next: rbc > A 9
    with: {ends_at: P4}
  - expect: A > rbc 137
  - expect_next: rbc > A 9
    with: {ends_at: P2}
  - expect: A > rbc 138
  - signal: P2
    consent: refused
    within: 1
  - signal: P4
    consent: granted
    shows: stop
  - train: A
    authority_ends_at: P4
    for: 5
