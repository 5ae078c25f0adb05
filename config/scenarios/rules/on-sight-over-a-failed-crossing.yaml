format: scenario/1
name: A level crossing that the interlocking reports so is passed On Sight
covers: [rules:OR-23]
lab: valley
trains: {A: {start: main 2+050}}

steps:
  - level_crossing: road
    reports: on_sight
  - expect: rbc > A 3             # OR-23: from 2+200 to 2+210
    with: {NID_LRBG: 256/20, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 300, L_MAMODE: 10}]}}
    within: 20
  - train: A
    mode: OS
    past: main 2+200
    speed: 1..30
    within: 90
