format: scenario/1
name: The handover begins when the authority reaches the border, and only once
covers:
  [handover:4.2.1.6, handover:4.2.1.7, handover:4.2.1.9, handover:4.2.1.13, handover:7.1.2.1,
   handover:7.1.2.2, handover:7.1.2.3]
lab: border-ho-rfi
include: [handing-over]
rbcs: {east: {scripted: true}}
trains: {A: {length: 320, max_speed: 250, running_number: "9512"}}

steps:
  - do: hold
  - close_signal: W4
  - forbid: west > east 201  # 4.2.1.6: the last marker is not the border
    as: too early
  - expect: west > A 3
    with: {ends_at: W4, packet 131: absent}
  - wait: 5
  - lift: too early
  - open_signal: W4
  - in_any_order:
      - expect: west > A 3  # 4.2.1.6, 4.2.1.7: the border is 2100 m from group 20
        with:
          ends_at: main 4+000
          NID_LRBG: 256/20
          packet 131: {Q_SCALE: 1, D_RBCTR: 2100, NID_C: 256, NID_RBC: 2}
        within: 2
      - expect_next: west > east 201  # 4.2.1.9
        with:
          M_ACK: 1  # 7.1.2.1
          packet 11: {NID_OPERATIONAL: 0x9512FFFF, L_TRAIN: 320, V_MAXTRAIN: 50}  # 7.1.2.2
          M_MODE: FS  # 7.1.2.3
        within: 2
  - forbid: west > east 201  # 4.2.1.13: further authorities over the border bring no other
  - wait: 2
  - send: east > west 221
    with: {ends_at: E6}
  - expect: west > A 3
    with: {ends_at: E6, packet 131: present}
  - wait: 5
