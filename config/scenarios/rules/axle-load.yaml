format: scenario/1
name: An axle load limit slows a heavy freight train, and not a passenger train
covers: [rules:OR-05]
lab: valley
variants:
  freight:
    trains: {A: {start: main 1+150, kind: freight_p, axle_load: D4}}
    with: {speed: 55..60}
  passenger: {trains: {A: {start: main 1+150}}, with: {speed: "> 65"}}

steps:
  - expect: rbc > A 3             # OR-05: 60 km/h from category C4 on, from 1+400 to 1+600
    with:
      NID_LRBG: 256/10
      packet 51:
        restrictions:
          - {D_AXLELOAD: 450, L_AXLELOAD: 200, axle_loads: [{M_AXLELOADCAT: 6, V_AXLELOAD: 12}]}
    within: 20
  - train: A
    past: main 1+450
    within: 90
  - train: A                      # OR-05
    speed: $speed
    for: 5
