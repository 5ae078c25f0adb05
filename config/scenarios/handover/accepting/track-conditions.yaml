format: scenario/1
name: Route information follows a track condition that is switched on and off
covers:
  [handover:4.3.2.6, handover:4.3.2.21, handover:4.3.2.22, handover:4.3.2.23,
   handover:8.1.1.3]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}

steps:
  - do: begin
    with: {blocks: 2, end: E6}
  - {activate: phase east, at: east}
  - do: information  # 4.3.2.21, 4.3.2.22
    with:
      has:
        Q_RRIMACHANGE: 0
        Q_TDCHANGE: 1
        packet 68: {conditions: [{D_TRACKCOND: 1200, L_TRACKCOND: 200, M_TRACKCOND: 9}]}
  - do: request  # 4.3.2.6, 8.1.1.3: the next one has it again
    with:
      limits: {N_REMAINEOAINTERVALS: 3}
      gives: {ends_at: E7, packet 68: {conditions: [{D_TRACKCOND: 1200}]}}
  - {deactivate: phase east, at: east}
  - do: information  # 4.3.2.21, 4.3.2.23
    with: {has: {ends_at: E7, Q_RRIMACHANGE: 0, Q_TDCHANGE: 1, packet 68: absent}}
