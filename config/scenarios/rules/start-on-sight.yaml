format: scenario/1
name: Start is answered with On Sight when the route allows no more
covers: [rules:OR-13]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}

steps:
  - do: report in
  - set_route: A0-A1
    for: A
    on_sight: true
  - wait: 1
  - press_start: A
  - expect: A > rbc 132
  - expect_next: rbc > A 2|3|33   # OR-13
    with: {ends_at: A1, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 650}]}}
    within: 2
  - train: A
    mode: OS
    within: 2
