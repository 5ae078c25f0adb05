format: scenario/1
name: A tripped train keeps its handover, in silence, until Post Trip
covers: [handover:4.2.2.13, handover:4.2.2.14, handover:4.2.2.15, handover:4.2.5.4]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]

steps:
  - do: start
  - do: inform
  - forbid: west > east 204  # 4.2.2.13
    as: kept
  - stop_train: A
    at: west
  - expect: west > A 16
    within: 2
  - send: A > west 147
  - wait: 3
  - send: A > west 136
    mode: TR
  - forbid: west > east 202  # 4.2.2.14
  - revoke_stop: A  # so that only the mode stands in the way of an authority
    at: west
  - wait: 2
  - send: A > west 136  # a block is cleared, which would otherwise bring a request
    at: main 3+300
  - forbid: west > A 3|33  # 4.2.2.15
  - forbid: west > A 24
    with: {packet 65: present}
  - send: east > west 221
    with: {ends_at: E7, packet 65: {NID_TSR: 200, D_TSR: 500, L_TSR: 300, V_TSR: 12}}
  - wait: 4
  - lift: kept
  - send: A > west 136
    mode: PT
  - expect: west > east 204  # 4.2.5.4
    within: 2
