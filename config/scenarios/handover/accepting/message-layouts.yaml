format: scenario/1
name: The accepting RBC's messages are laid out as the Italian tables show
covers: [handover:7.4.1.1, handover:7.5.1.1, handover:7.8.1.1]
lab: border-acc-av
include: [accepting]
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
description: >-
  One declaration both writes and reads each message, so scenarios that compare fields cannot find
  a wrong width in it. These octets were packed from the tables without it, and west must
  understand them. All are from 256/2, about engine 101 at 256/40.

steps:
  - forbid: west > east 204
  - do: west_asks
  - send: east > west 221  # 7.4.1.1: T_RBC 100000, created, 950 m of level track at 160 km/h
    hex: dd0b50000080001950000a000061a8283d021203ff003b6015409c800080041db3fc6d02b200010001076dfc00
  - in_any_order:
      - {expect: west > east 205, with: {T_RBCACK: 100000}, within: 2}
      - {expect: west > A 3, with: {ends_at: E5}, within: 2}
  - wait: 1
  - send: east > west 221  # 7.4.1.1: T_RBC 100100, the same end, Q_TDCHANGE 1, and a packet 65
    hex: dd0d90000080001950000a000061c1241e810901ff801db00aa04e400040020ed9fe3681590000800083b6fe020a04772009600c80c0
  - expect: west > A 3|24
    with: {packet 65: [{NID_TSR: 200, L_TSR: 200, V_TSR: 12}]}
    within: 2
  - wait: 10
  - send: east > west 223  # 7.8.1.1: without it, west would cancel after 15 s
    hex: df0410000080001950000a000062a200
  - wait: 10
  - send: east > west 222  # 7.5.1.1
    hex: de0410000080001950000a0000639c00
  - {rbc: west, sees: A, role: handed_over, within: 2}
