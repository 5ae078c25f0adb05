format: scenario/1
name: Unfit train data from west keeps the handover open, without route information
covers: [handover:4.3.1.3, handover:4.3.4.6]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
options: {mission: {max_train_length: 400}}

steps:
  - forbid: east > west 221|204  # 4.3.1.3, 4.3.4.6
  - send: west > east 201
    with: {packet 11: {L_TRAIN: 401}}
  - do: request_in_vain
  - expect: east > west 223  # 4.3.4.6
    within: 6
  - expect: east > west 223
    within: 6
  - {rbc: east, sees: A, role: approaching, handover: west, reason: 401 m long}
