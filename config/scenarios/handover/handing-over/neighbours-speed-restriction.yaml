format: scenario/1
name: The neighbour's speed restriction and its revocation reach the train
covers: [handover:4.2.2.8]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - send: east > west 221
    with:
      ends_at: E6
      Q_RRIMACHANGE: 0
      Q_TDCHANGE: 1
      packet 65: {NID_TSR: 200, D_TSR: 500, L_TSR: 300, V_TSR: 12}
  - expect: west > A 3|24  # 4.2.2.8
    with: {packet 65: {NID_TSR: 200, D_TSR: 2600, L_TSR: 300, V_TSR: 12}}
    within: 2
  - train: A
    restrictions: [60]
    within: 2
  - send: east > west 221
    with: {ends_at: E6, Q_RRIMACHANGE: 0, Q_TDCHANGE: 1, packet 66: {NID_TSR: 200}}
  - expect: west > A 3|24  # 4.2.2.8
    with: {packet 66: {NID_TSR: 200}}
    within: 3
  - train: A
    restrictions: []
    within: 2
