format: scenario/1
name: A life sign follows each period without another message
covers:
  [handover:4.3.2.30, handover:4.3.2.31, handover:4.3.2.32, handover:7.8.1.1,
   handover:7.8.2.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:  # 4.3.2.31
  every 4 s: {options: {handover: {life_sign_period: 4}}, with: {from: 3.5, to: 5}}
  every 9 s: {options: {handover: {life_sign_period: 9}}, with: {from: 8.5, to: 10}}
define:
  life_sign:
    with: {from: 0, to: 0}
    steps:
      - expect_next: east > west 223  # 7.8.1.1, 7.8.2.1
        with: {NID_C: 256, NID_RBC: 2, NID_ENGINE: A, NID_C_BG: 256, NID_BG: 40, M_ACK: 0}
        after: $from
        within: $to

steps:
  - do: pre_announce
  - send: west > east 202
  - expect: east > west 221
  - {do: life_sign, with: {from: $from, to: $to}}  # 4.3.2.30
  - {do: life_sign, with: {from: $from, to: $to}}  # 4.3.2.32: counted from a life sign,
  - wait: 2
  - {activate: phase east, at: east}
  - expect: east > west 221
  - {do: life_sign, with: {from: $from, to: $to}}  # from route information,
  - wait: 2
  - send: west > east 202
  - expect: east > west 205
  - {do: life_sign, with: {from: $from, to: $to}}  # and from an acknowledgement
