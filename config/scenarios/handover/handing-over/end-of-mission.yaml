format: scenario/1
name: End of mission cancels the handover
covers: [handover:4.2.5.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]

steps:
  - do: start
  - do: inform
  - send: A > west 150  # still in FS, so that no change of mode is the cause
  - expect: west > east 204  # 4.2.5.1
    within: 2
  - forbid: west > east 201
    for: 5
