format: scenario/1
name: A heavy freight train keeps to its category's speed and its axle load's
lab: station
trains: {A: {kind: freight_g, axle_load: D4}}
variants:
  version 2: {with: {category: {Q_DIFF: 1, NC_DIFF: 1, V_DIFF: 16}, load: {M_AXLELOADCAT: 9, V_AXLELOAD: 12}}}
  version 1:
    rbcs: {rbc: {m_version: 16}}
    with: {category: {NC_DIFF: 10, V_DIFF: 16}, load: {M_AXLELOAD: 45, V_AXLELOAD: 12}}

steps:
  - expect: rbc > A 3
    with:
      packet 27: {speeds: {first: {V_STATIC: 32, categories: [$category]}}}
      packet 51: {restrictions: [{D_AXLELOAD: 1100, L_AXLELOAD: 200, axle_loads: {any: $load}}]}
  - train: A
    past: main 1+500
    within: 90
  - train: A
    speed: 55..60
    for: 10
  - train: A
    past: main 2+500
    within: 60
  - train: A
    speed: 75..80
    for: 10
