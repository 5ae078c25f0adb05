format: scenario/1
name: A train in Staff Responsible takes its hot-box alarm with its first report in the area
covers: [handover:4.3.8.7]
lab: border-acc-av
line: border-acc-hot-box
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  # No handover is begun for it under this profile.
  - {detector: main near, reports: very_hot, for: A}
  - do: call
    with: {mode: SR}
  - {rbc: east, sees: A, hot_box: none}
  - send: A > east 136  # 4.3.8.7
    at: main 4+020
    lrbg: 256/40
  - expect: east > A 34
    within: 2
  - {rbc: east, sees: A, hot_box: very_hot}
  - send: A > east 149
  - expect_next: east > A 3
    with: {ends_at: E6}
    within: 2
