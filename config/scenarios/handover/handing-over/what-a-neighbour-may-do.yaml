format: scenario/1
name: A neighbour may repeat its pre-announcement, and ask for no block section
covers: [handover:4.2.1.11, handover:4.2.2.3]
lab: border-ho-rfi
rbcs: {west: {scripted: true}}
trains: {A: {waits: true}}

steps:
  - set_route: W4-E5
  - forbid: east > west 204
  - send: west > east 201
  - expect: east > west 205
  - send: west > east 202  # 4.2.2.3
    with: {N_REMAINEOAINTERVALS: 0}
    as: request
  - expect: east > west 205
    with: {T_RBCACK: request.T_RBC}
    within: 2
  - send: west > east 201  # 4.2.1.11: acknowledged already, but no 221 has come
    as: again
  - expect: east > west 205
    with: {T_RBCACK: again.T_RBC}
    within: 2
  - send: west > east 202
    with: {N_REMAINEOAINTERVALS: 1}
  - expect: east > west 221
    with: {ends_at: E5}
    within: 2
