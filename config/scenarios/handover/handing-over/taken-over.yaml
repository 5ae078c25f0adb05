format: scenario/1
name: Once the neighbour has taken over, only the session is kept
covers:
  [handover:4.1.1.2, handover:4.2.3.1, handover:4.2.3.3, handover:4.2.3.4, handover:4.2.3.5,
   handover:4.2.3.6, handover:4.2.3.8, handover:4.2.3.11]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
interlocking: {train_describer: false}
trains: {A: {scripted: true, start: main 3+920}}

steps:
  - do: start
  - do: inform
  - send: east > west 222
  - rbc: west  # 4.2.3.3, 4.2.3.6, 4.2.3.11
    sees: A
    role: handed_over
    handover: none
    within: 2
  - forbid: west > east any  # 4.2.3.3
  - forbid: west > A any but 24
  - stop_train: A  # 4.1.1.2, 4.2.3.5
    at: west
    refused: true
  - occupy: e5  # 4.2.3.8: no conditional stop now
  - wait: 2
  - send: A > west 132  # 4.2.3.1: no announcement now
    at: main 4+020
  - send: east > west 221
    with: {ends_at: E7}
  - wait: 18  # 4.2.3.4: longer than a life sign may take
  - expect: west > A 24
    with: {packet 42: absent}
    within: 10
  - send: A > west 136
    at: main 4+215
  - expect: west > A 24
    with: {packet 42: {Q_RBC: 0}}
    within: 2
