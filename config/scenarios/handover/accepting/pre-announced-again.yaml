format: scenario/1
name: A repeated pre-announcement cancels only once there has been a request
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - forbid: east > west 204
    until: west > east 202
  - do: pre_announce
  - do: pre_announce
  - close_signal: W4  # so that no route information comes between
  - do: request_in_vain
  - send: west > east 201
  - expect: east > west 204
    with: {NID_ENGINE: A}
    within: 2
  - {rbc: east, sees: A, role: unknown, within: 2, for: 3}  # and it begins no new handover
