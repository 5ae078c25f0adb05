format: scenario/1
name: A baseline 3 RBC gives a baseline 2 neighbour its route information in X=1
lab: border
include: [accepting]
trains: {A: {scripted: true}}
rbcs: {west: {scripted: true, m_version: 16}}

steps:
  - {activate: phase east, at: east}
  - {set_tsr: works, from: main 4+300, to: main 4+500, speed: 60, at: east}
  - cancel_route: E6-E7
  - occupy: e7
  - {set_route: E6-E7, for: A, on_sight: true}
  - do: pre_announce
  - do: request
    with:
      gives:
        ends_at: E7
        packet 27: {speeds: [{V_STATIC: 32}, {D_STATIC: 2500, V_STATIC: 28}, {V_STATIC: 127}]}
        packet 65: [{D_TSR: 300, L_TSR: 200, V_TSR: 12}]
        packet 68: {conditions: [{D_TRACKCOND: 1200, L_TRACKCOND: 200, M_TRACKCOND: 9}]}
        packet 80: {modes: [{D_MAMODE: 1950, L_MAMODE: 1000, Q_MAMODE: absent}]}  # X=2 only
  - expect_next: east > west 223  # in X=1 it names the handover
    with: {NID_ENGINE: A, NID_BG: 40}
    within: 6
