format: scenario/1
name: Route information carries every speed restriction, and revokes those that end
covers:
  [handover:4.3.2.6, handover:4.3.2.7, handover:4.3.2.21, handover:4.3.2.24,
   handover:4.3.2.28, handover:8.1.1.3]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - {set_tsr: near, from: main 4+300, to: main 4+500, speed: 60, at: east}
  - expect_next: east > west 221  # 4.3.2.21, 4.3.2.24
    with: {Q_RRIMACHANGE: 0, Q_TDCHANGE: 1, packet 65: [{D_TSR: 300, L_TSR: 200, V_TSR: 12}]}
    within: 2
    as: near
  - wait: 1
  - {set_tsr: far, from: main 6+200, to: main 6+400, speed: 80, at: east}
  - do: information  # 4.3.2.6, 8.1.1.3
    with: {has: {packet 65: [{NID_TSR: near.NID_TSR}, {D_TSR: 2200, L_TSR: 200, V_TSR: 16}]}}
  - drop: west > east 205
  - {revoke_tsr: near, at: east}
  - expect_next: east > west 221  # 4.3.2.21, 4.3.2.24
    with: {Q_TDCHANGE: 1, packet 65: [{D_TSR: 2200}], packet 66: [{NID_TSR: near.NID_TSR}]}
    within: 2
    as: far
  - expect: west > east 205
  - {activate: phase east, at: east}
  - do: information  # 4.3.2.7: west may not have had the revocation, so the next one has it too
    with: {has: {packet 68: present, packet 66: [{NID_TSR: near.NID_TSR}]}}
  - close_signal: E6
  - do: information  # 4.3.2.28: `far` is still in force, but beyond the new end
    with: {has: {ends_at: E6, packet 65: absent, packet 66: {NID_TSR: far.NID_TSR}}}
