format: scenario/1
name: An inherited hot-box alarm holds until east's own detector has read the train
covers: [handover:4.3.8.8, handover:4.3.8.9]
lab: border-acc-av
line: border-acc-hot-box
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - {detector: main near, reports: hot, for: A}
  - do: begin
  - do: call  # 4.3.8.9: with two radios
  - send: A > east 136
    at: main 4+020
  - expect_next: east > A 3
    with: {NID_LRBG: 256/40, packet 65: [{D_TSR: 1950, V_TSR: 30}]}
    within: 2
    as: slowed
  - wait: 1
  - send: A > east 136
    at: main 4+400
  - {detector: main east, reports: none, for: A}
  - {rbc: east, sees: A, hot_box: hot, for: 2}
  - send: A > east 136  # 4.3.8.8: past the detector
    at: main 4+600
  - expect: east > A 24|3
    with: {packet 66: [{NID_TSR: slowed.NID_TSR}]}
    within: 3
  - {rbc: east, sees: A, hot_box: none}
  - wait: 1
  - {detector: main east, reports: very_hot, for: A}
  - expect: east > A 3
    with: {ends_at: E7}
    within: 2
