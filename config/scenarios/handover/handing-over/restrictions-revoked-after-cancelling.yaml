format: scenario/1
name: The neighbour's restrictions are revoked once the train has its shorter authority
covers: [handover:4.2.4.4]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - send: east > west 221
    with:
      ends_at: E6
      packet 65:
        - {NID_TSR: 200, D_TSR: 100, L_TSR: 300, V_TSR: 12}
        - {NID_TSR: 201, D_TSR: 900, L_TSR: 300, V_TSR: 16}
  - wait: 3
  - train: A
    restrictions: [60, 80]
  - drop: A > west 146
    count: all
    as: unheard
  - close_signal: W4
  - forbid: west > A 3|24  # 4.2.4.4: not before the acknowledgement
    with: {packet 66: present}
    as: too early
  - do: cut back and cancelled
    with: {to: W4}
  - wait: 4
  - lift: too early
  - lift: unheard
  - expect: west > A 24  # 4.2.4.4
    with: {packet 66: [{NID_TSR: 200}, {NID_TSR: 201}]}
    within: 5
