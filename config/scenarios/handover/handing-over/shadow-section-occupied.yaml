format: scenario/1
name: Something in the first section beyond the border stops the train
covers: [handover:4.2.3.7, handover:4.2.3.8, handover:5.1.1.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
interlocking: {train_describer: false}
trains: {A: {start: main 3+500}}

steps:
  - do: hold and inform
  - occupy: e5
  - expect: west > A 15  # 4.2.3.7, 4.2.3.8, 5.1.1.1: the border is 1100 m from group 30
    with: {NID_LRBG: 256/30, Q_SCALE: 1, D_EMERGENCYSTOP: 1000..1100}
    within: 2
  - expect: A > west 147
    with: {Q_EMERGENCYSTOP: 0}
    within: 2
  - expect: west > east 204
    within: 2
