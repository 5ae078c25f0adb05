format: scenario/1
name: East takes nothing back when the section after the border shows occupied ahead of the train
covers: [handover:4.3.6.1, handover:4.3.6.2, handover:5.1.1.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
interlocking: {train_describer: false}

steps:
  - do: begin
  - do: call
  - forbid: east > west 221|204  # 4.3.6.1, 4.3.6.2
    as: no reaction
  - forbid: east > A 15|16
  - occupy: w4  # 5.1.1.1: it is this section of west's that makes the difference
  - wait: 1
  - occupy: e5
  - wait: 6
  - lift: no reaction
  - vacate: w4  # 4.3.6.1, 5.1.1.1: now it cannot be the train
  - do: null_complement
