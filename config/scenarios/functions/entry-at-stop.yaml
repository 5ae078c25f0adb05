format: scenario/1
name: With the border signal at stop there is no authority, and an override leads into SR
lab: transitions
profile: merano-malles

steps:
  - close_signal: NIN
  - forbid: rbc > A 3
  - train: A
    speed: 0
    past: main 1+900
    within: 120
  - override: A
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, M_LEVEL: L2}}
