format: scenario/1
name: Override cancels the handover
covers: [handover:4.2.5.2]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - drive: A
    automatic: false
  - override: A
  - expect: A > west 136
    with: {packet 0: {M_MODE: SR}}
  - expect: west > east 204  # 4.2.5.2
    within: 2
  - forbid: west > east 201
    for: 5
