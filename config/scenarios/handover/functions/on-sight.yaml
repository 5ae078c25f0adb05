format: scenario/1
name: An On Sight route beyond the border leads on to Full Supervision
lab: border
line: border-functions
trains: {A: {to: N9}}

steps:
  - occupy: e7
  - set_route: E6-E7
    on_sight: true
  - expect: west > A 3
    with: {ends_at: E7, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 3700}]}}
  - train: A
    mode: OS
    obeys: east
    within: 200
  - train: A
    mode: FS
    past: main 7+000
    within: 200
