format: scenario/1
name: In X=1 a handover outlives a short loss of the link, but not a long one
lab: border
trains: {A: {radios: 1}}
include: [handing-over]
rbcs: {west: {m_version: 16}, east: {m_version: 16, scripted: true}}

steps:
  - do: hold and inform
  - forbid: west > east 201|204
    as: same transaction
  - cut_link: [west, east]
  - link: [west, east]
    connections: 0
    within: 5
  - restore_link: [west, east]
  - train: A
    authority_ends_at: E6
    for: 20
  - send: east > west 221
    with: {ends_at: E7, Q_RRIMACHANGE: 2}
  - expect_next: west > A 3
    with: {ends_at: E7}
    within: 2
  - lift: same transaction
  - cut_link: [west, east]
  - expect_next: west > A 3
    with: {ends_at: main 4+000, packet 131: absent}
    after: 10
    within: 17
  - restore_link: [west, east]
  - expect: west > east 204
    within: 15
  - do: inform
