format: scenario/1
name: An accepted conditional stop cancels the handover, with no signal left to close
covers: [handover:4.2.6.2]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
interlocking: {train_describer: false}
options: {emergency: {shadow_margin: 20}}
trains: {A: {scripted: true, start: main 3+920}}

steps:
  - do: start
  - do: inform
  - forbid: west > east 204
    until: A > west 147
  - send: A > west 136  # past W4, the last signal
    at: main 3+965
  - wait: 2
  - occupy: e5
  - expect: west > A 15
    within: 2
  - send: A > west 147
    with: {Q_EMERGENCYSTOP: 0}
  - expect: west > east 204  # 4.2.6.2
    within: 2
