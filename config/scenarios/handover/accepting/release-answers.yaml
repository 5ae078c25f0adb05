format: scenario/1
name: A route is released only when west confirms the shorter authority
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
define:
  ask:
    with: {answer: 2}
    steps:
      - request_release: E6-E7
      - expect_next: east > west 224
        with: {ends_at: E6, M_ACK: 1}
        within: 2
      - {route: E6-E7, is: locked, for: 2}  # an acknowledgement is no answer
      - send: west > east 206
        with: {Q_RRICONFSTATUS: $answer}

steps:
  - do: begin
  - forbid: east > west 221
    as: unchanged
  - {do: ask, with: {answer: 1}}  # refused
  - {route: E6-E7, is: locked, for: 2}
  - {do: ask, with: {answer: 0}}  # the train did not answer
  - {route: E6-E7, is: locked, for: 2}
  - lift: unchanged
  - {do: ask, with: {answer: 2}}  # confirmed
  - do: information
    with: {has: {ends_at: E6}}
  - {route: E6-E7, is: free}
