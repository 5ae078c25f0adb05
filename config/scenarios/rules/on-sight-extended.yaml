format: scenario/1
name: One On Sight authority follows another, from a window that takes in the platform
description: The window of BM is 250 m long. Balise group 33 lies at 3+300.
covers: [rules:OR-25, rules:OR-30]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+520}}

steps:
  - do: report in
  - set_route: BH-BM
    for: A
    on_sight: true
  - occupy: v5
  - set_route: BM-V5
    on_sight: true
  - drive: A
    automatic: true
  - expect_next: rbc > A 3
    with: {ends_at: BM, packet 80: present}
    within: 5
  - wait: 4
  - request_authority: A
  - do: nothing before the window # OR-25
    with: {window: main 3+600, end: V5}
  - train: A
    past: main 3+650
    within: 20
  - drive: A
    speed: 0
  - train: A                      # OR-25: still outside a window of the usual 100 m
    speed: 0
    before: main 3+750
    within: 20
  - wait: 6
  - request_authority: A
  - expect: rbc > A 3             # OR-30
    with: {ends_at: V5, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 1650}]}}
    within: 2
  - drive: A
    speed: line
  - train: A
    mode: OS
    for: 30
  - train: A
    past: BM
    mode: OS
    within: 30
