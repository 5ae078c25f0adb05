format: scenario/1
name: Losing our own interlocking cancels the handover
covers: [handover:4.2.7.3]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - drive: A
    automatic: false
  - cut_interlocking: west
  - expect: west > east 204  # 4.2.7.3
    within: 2
  - forbid: west > east 201
    for: 5
