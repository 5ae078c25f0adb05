format: scenario/1
name: With the border signal at stop there is no authority, and an override leads in under SR
covers: [rules:OR-49]
lab: transitions
profile: merano-malles

steps:
  - close_signal: NIN
  - forbid: rbc > A 3|16|33       # OR-49
  - expect: rbc > A 8
  - train: A
    speed: 0
    mode: SN
    past: main 1+850
    before: NIN
    within: 150
  - override: A
  - expect: A > rbc 136           # OR-49
    with: {packet 0: {M_MODE: SR, M_LEVEL: L2}}
    within: 60
  - train: A
    mode: SR
    trips: 0
    for: 10
