format: scenario/1
name: A falsely occupied section is given On Sight from the window before it, and left at its end
description: The section after V2 is at fault. Balise group 20 lies 50 m before V2.
covers: [rules:OR-23, rules:OR-25, rules:OR-28, rules:OR-29]
lab: valley
include: [rules]
trains: {A: {start: main 1+780}}

steps:
  - occupy: v3
  - set_route: V2-BH
    on_sight: true
  - do: stand with authority
  - train: A
    mode: FS
    authority_ends_at: V2
  - drive: A
    automatic: false
  - request_authority: A
  - do: nothing before the window # OR-25
    with: {window: main 1+850, end: BH}
  - expect: rbc > A 3             # OR-23, OR-29: at the national value for On Sight
    with: {ends_at: BH, packet 80: {modes: [{M_MAMODE: 0, V_MAMODE: 127, L_MAMODE: 1000}]}}
    within: 40
  - train: A                      # OR-23: it waits for the driver
    mode: FS
    before: V2
    for: 2
  - acknowledge_on_sight: A
  - expect: A > rbc 136           # OR-29
    with: {packet 0: {M_MODE: OS}}
    within: 2
  - drive: A
    speed: line
  - train: A                      # OR-23
    mode: OS
    speed: 28..30
    within: 30
    for: 30

  - always: rbc > A 3             # OR-25
    with: {ends_at: BH}
    as: short of the window
  - train: A
    past: main 2+850
    within: 120
  - lift: short of the window
  - expect: rbc > A 3             # OR-28
    with: {ends_at: main 7+000}
    within: 20
  - train: A
    mode: FS
    past: BH
    trips: 0
    within: 40
