format: scenario/1
name: While a handover is closing, only the cancellation is sent and only its answer heard
covers: [handover:4.2.4.1, handover:4.2.4.2, handover:4.2.4.3, handover:4.2.6.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
options: {handover: {repeat: 8, life_sign_timeout: 12}}

steps:
  - do: hold and inform
  - drop: east > west 205|223
    count: all
    as: silent
  - activate: phase west
    at: west
  - expect: west > east 202  # unanswered, so due to be repeated
  - wait: 1
  - cancel_route: W4-E5
  - do: cut back and cancelled  # 4.2.6.1
    with: {to: W4}
  - forbid: west > east any but 204  # 4.2.4.1
  - forbid: west > A 3
  - send: east > west 221  # 4.2.4.2
    with: {ends_at: E7}
  - send: east > west 222
  - expect: west > east 204
    within: 10
  - expect: west > east 204  # 4.2.4.3: the life sign watch would have expired in between
    after: 7
    within: 10
  - rbc: west  # 4.2.4.2
    sees: A
    role: supervised
  - wait: 2
  - lift: silent
  - expect: west > east 204
    within: 10
  - forbid: west > east 204
    for: 10
