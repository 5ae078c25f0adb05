format: scenario/1
name: Route information ends before the speed restriction that is one too many
covers: [handover:4.3.2.26]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - {set_tsr: first, from: main 4+300, to: main 4+500, speed: 60, at: east}
  - do: pre_announce
  - do: request
    with: {limits: {N_REMAINTSR: 1}, gives: {ends_at: E8, packet 65: 1}}
  - {set_tsr: second, from: main 6+200, to: main 6+400, speed: 80, at: east}
  - do: information  # 4.3.2.26
    with: {has: {ends_at: E6, Q_RRIMACHANGE: 3, packet 65: [{D_TSR: 300}], packet 66: absent}}
