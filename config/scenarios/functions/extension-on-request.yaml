format: scenario/1
name: An authority grows only when the train asks
lab: station
include: [missions]
trains: {A: {start: main 0+750}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  trri: {profile: rfi-trri}

steps:
  - close_signal: L2
  - do: stand with authority
  - open_signal: L2
  - forbid: rbc > A 3
    for: 10
  - request_authority: A
  - expect_next: rbc > A 3
    with: {ends_at: END}
    within: 1
