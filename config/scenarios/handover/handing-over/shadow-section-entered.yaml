format: scenario/1
name: The train's own entry into that section brings a stop that it rejects
covers: [handover:4.2.3.7, handover:4.2.3.8]
lab: border-ho-rfi
interlocking: {train_describer: false}
trains: {A: {scripted: true, start: main 3+920}}
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - forbid: west > east 204
  - do: start
  - do: inform
  - occupy: e5  # before the position report
  - expect: west > A 15  # 4.2.3.7, 4.2.3.8
    within: 2
  - send: A > west 147
    at: main 4+020
    with: {Q_EMERGENCYSTOP: 1}
  - expect: west > east 203
    within: 2
  - always: west > A 3
    with: {ends_at: E6}
    for: 4
