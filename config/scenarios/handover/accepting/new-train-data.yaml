format: scenario/1
name: New train data brings new route information, and a new running number does not
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
options: {mission: {max_train_length: 400}}

steps:
  - forbid: east > west 204
  - do: pre_announce
  - send: west > east 207  # before the first request
  - expect: east > west 205
    within: 2
  - forbid: east > west 221
    for: 2
  - do: request
  - send: west > east 207
    with: {packet 11: {L_TRAIN: 300}}
    as: data
  - expect: east > west 205
    with: {T_RBCACK: data.T_RBC}
    within: 2
  - do: information
    with: {has: {ends_at: E8, Q_RRIMACHANGE: 0}}
  - send: west > east 208
    with: {packet 5: {NID_OPERATIONAL: "0x4711FFFF"}}
    as: number
  - expect: east > west 205
    with: {T_RBCACK: number.T_RBC}
    within: 2
  - forbid: east > west 221
    for: 2
  - {rbc: east, sees: A, running_number: "4711"}
  # What the train itself has said comes first, so this length does not count against it.
  - do: call
  - send: west > east 207
    with: {packet 11: {L_TRAIN: 500}}
  - do: information
    with: {has: {ends_at: E8}}
  - forbid: east > west 221
    for: 2
