format: scenario/1
name: New train data and a new running number are passed on
lab: border
rbcs: {east: {scripted: true}}
trains: {A: {radios: 1}}
include: [handing-over]

steps:
  - forbid: west > east 204
  - do: hold and inform
  - enter_train_data: A
    running_number: "9512"
  - forbid: west > east 207
    as: same data
  - expect: west > east 208
    with: {NID_ENGINE: A, NID_BG: 40, packet 5: {NID_OPERATIONAL: 0x9512FFFF}}
    within: 3
  - wait: 2
  - lift: same data
  - enter_train_data: A
    length: 400
  - expect: west > east 207
    with: {NID_ENGINE: A, NID_BG: 40, M_ACK: 1, packet 11: {L_TRAIN: 400}}
    within: 3
