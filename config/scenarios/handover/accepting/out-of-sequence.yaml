format: scenario/1
name: A message out of sequence is answered with a cancellation
covers: [handover:4.3.1.1, handover:4.3.4.5]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
define:
  cancelled:
    - expect: east > west 204  # 4.3.4.5
      with: {NID_ENGINE: A, NID_BG: 40, M_ACK: 1}
      within: 2
    - {rbc: east, sees: A, role: unknown, within: 2}
    - wait: 1

steps:
  - forbid: east > west 221  # 4.3.1.1: a request begins no handover
    until: west > east 201
  - send: west > east 202  # before any pre-announcement
  - do: cancelled
  - do: pre_announce
  - send: west > east 206  # before any route information
    with: {T_RBCCONF: 1, Q_RRICONFSTATUS: 2}
  - do: cancelled
  - do: begin
  - send: west > east 201  # after route information has been acknowledged
  - do: cancelled
