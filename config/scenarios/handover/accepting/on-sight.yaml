format: scenario/1
name: An On Sight route is sent as a mode profile, and ends the route information
covers: [handover:4.3.2.4, handover:4.3.2.19, handover:4.3.2.20, handover:7.4.2.2]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}

steps:
  - cancel_route: E5-E6
  - occupy: e6
  - do: begin
    with: {blocks: 4, end: E5}
  - {set_route: E6-E7, for: A}
  - {set_route: E5-E6, for: A, on_sight: true}
  - do: information  # 4.3.2.19. 4.3.2.20: it ends at E6, though the route beyond is set.
    with:
      has: {ends_at: E6, packet 80: {modes: [{D_MAMODE: 950, L_MAMODE: 1000, M_MAMODE: 0}]}}
  - do: request  # 4.3.2.4, 7.4.2.2
    with: {limits: {N_REMAINMODEPROFILE: 0}, gives: {ends_at: E5, packet 80: absent}}
