format: scenario/1
name: Axle load limits of both RBCs share one packet, and category speeds cross the border
lab: border
line: border-functions
trains: {A: {kind: freight_g, axle_load: D4}}
variants:
  version 2: {}
  version 1: {rbcs: {west: {m_version: 16}, east: {m_version: 16}}}
  mixed: {rbcs: {west: {m_version: 16}}}

steps:
  - expect: west > east 202
    with: {N_REMAINASP: 14}
  - expect: east > west 221
    with: {packet 51: {restrictions: [{D_AXLELOAD: 400, L_AXLELOAD: 200}]}}
  - expect: west > A 3
    with:
      packet 51: {restrictions: [{D_AXLELOAD: 1150}, {D_AXLELOAD: 1000, axle_loads: [{V_AXLELOAD: 14}]}]}
      packet 27: {speeds: {any: {D_STATIC: 2250, categories: [{V_DIFF: 16}]}}}
  - train: A
    past: main 4+450
    within: 150
  - train: A
    speed: 65..70
    obeys: east
