format: scenario/1
name: A train enters from the national system at full speed
covers: [rules:OR-48]
lab: transitions
profile: merano-malles

steps:
  - forbid: rbc > A 2|15|16
  - expect: rbc > A 8
  - expect: rbc > A 3             # OR-48: no slower than the 120 km/h before the border
    with:
      packet 41: {levels: [{M_LEVELTR: L2}]}
      packet 27: {speeds: [{V_STATIC: 24}, {V_STATIC: 127}]}
      packet 80: absent
  - train: A
    mode: SN
    before: NIN
  - train: A
    past: main 1+800
    within: 120
  - train: A                      # OR-48
    speed: 115..120
    for: 15
  - train: A
    mode: FS
    level: L2
    trips: 0
