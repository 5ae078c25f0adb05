format: scenario/1
name: A train that is not heard for the configured time loses its handover
covers: [handover:4.2.5.3]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
options: {session: {timeout: 20}}

steps:
  - do: hold and inform
  - expect: A > west 136
  - wait: 1
  - cut_radio: A
  - expect: west > east 204  # 4.2.5.3
    after: 17
    within: 22
