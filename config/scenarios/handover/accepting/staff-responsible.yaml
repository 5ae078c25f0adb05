format: scenario/1
name: A train in Staff Responsible is taken over, and then asked whether the track is free
covers: [handover:4.3.1.2, handover:4.3.3.6]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - forbid: east > west 204
  - forbid: east > A 3|33
    until: A > east 149
  - forbid: east > A 34  # 4.3.3.6: not before it is in east's area with a route
    as: too early
  - do: pre_announce  # 4.3.1.2
    with: {mode: SR}
  - do: call
    with: {mode: SR}
  - wait: 2
  - take_out_of_service: e5
  - do: cross  # 4.3.1.2
  - {rbc: east, sees: A, role: supervised, for: 3}
  - lift: too early
  - return_to_service: e5
  - expect: east > A 34  # 4.3.3.6
    within: 2
  - send: A > east 149
  - expect_next: east > A 3
    with: {ends_at: E8}
    within: 2
