format: scenario/1
name: Our handing-over RBC tolerates an unanswered request, and route information in Trip
covers: [handover:4.3.2.17, handover:4.3.2.29]
lab: border-acc-av
include: [accepting]
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - forbid: west > east 204
  - do: west_asks
  - send: east > west 221
    with: {ends_at: E6}
  - expect: west > A 3
    with: {ends_at: E6}
    within: 2
  # 4.3.2.17: the train leaves a block, so west asks for more. East only acknowledges.
  - always: west > A 3
    with: {ends_at: E6}
  - send: A > west 136
    at: main 3+500
  - expect: west > east 202
    within: 2
  - {rbc: west, sees: A, handover: east, for: 20}
  - send: A > west 136
    mode: TR
  - wait: 1
  - send: east > west 221  # 4.3.2.29
    with: {ends_at: E7, Q_RRIMACHANGE: 2}
    as: in trip
  - expect: west > east 205
    with: {T_RBCACK: in trip.T_RBC}
    within: 2
  - {rbc: west, sees: A, handover: east, for: 3}
