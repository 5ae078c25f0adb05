format: scenario/1
name: A track condition before the border takes one from the neighbour's share
covers: [handover:4.2.2.5, handover:4.2.2.16, handover:4.2.2.17]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - activate: phase west
    at: west
  - in_any_order:  # 4.2.2.5, 4.2.2.16
      - expect: west > A 3|24
        with: {packet 68: {conditions: [{D_TRACKCOND: 1500, L_TRACKCOND: 200}]}}
        within: 2
      - expect_next: west > east 202
        with: {N_REMAINTRACKCONDITION: 19}
        within: 2
  - deactivate: phase west
    at: west
  - expect_next: west > east 202  # 4.2.2.17
    with: {N_REMAINTRACKCONDITION: 20}
    within: 2
