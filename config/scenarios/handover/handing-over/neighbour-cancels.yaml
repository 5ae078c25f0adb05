format: scenario/1
name: The neighbour cancels, and the handover begins anew from the border
covers: [handover:4.2.4.5, handover:4.2.4.6, handover:4.2.4.7]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
variants:
  X=1: {}
  X=2: {rbcs: {west: {m_version: 33}, east: {m_version: 33}}}

steps:
  - forbid: west > east 204
  - do: hold and inform
  - send: east > west 204
    as: cancellation
  - in_any_order:
      - expect: west > east 205
        with: {T_RBCACK: cancellation.T_RBC}
        within: 2
      - expect_next: west > A 3  # 4.2.4.6
        with: {ends_at: main 4+000, packet 131: absent}
        within: 2
  - expect: west > east 201  # 4.2.4.5
    within: 5
  - wait: 18  # 4.2.4.7: in X=1 no life sign comes now, and none is missed
  - send: east > west 221
    with: {ends_at: E6}
  - expect: west > A 3
    with: {ends_at: E6, packet 131: present}
    within: 2
