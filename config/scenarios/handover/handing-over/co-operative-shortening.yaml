format: scenario/1
name: The neighbour's proposal to shorten is refused, unanswered, then accepted
lab: border
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]
variants:
  X=2: {}
  X=1: {rbcs: {west: {m_version: 16}, east: {m_version: 16}}}

define:
  propose:
    - send: east > west 224
      with: {ends_at: E5}
      as: proposal
    - in_any_order:
        - expect: west > east 205
          with: {T_RBCACK: proposal.T_RBC}
          within: 2
        - expect: west > A 9
          with: {ends_at: E5}
          within: 3

steps:
  - forbid: west > east 204
  - do: start
  - do: inform
  - do: propose
  - send: A > west 138
  - expect_next: west > east 206
    with: {T_RBCCONF: proposal.T_RBC, Q_RRICONFSTATUS: 1}
    within: 2
  - do: propose
  - expect_next: west > east 206
    with: {T_RBCCONF: proposal.T_RBC, Q_RRICONFSTATUS: 0}
    after: 5
    within: 20
  - wait: 2
  - do: propose
  - send: A > west 137
  - expect_next: west > east 206
    with: {T_RBCCONF: proposal.T_RBC, Q_RRICONFSTATUS: 2}
    within: 2
  - send: A > west 132
  - expect_next: west > A 3  # what the train gave up is not given back
    with: {ends_at: E5}
    within: 2
