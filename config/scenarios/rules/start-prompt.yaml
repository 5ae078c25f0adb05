format: scenario/1
name: The driver is told to press Start once that will bring an authority
covers: [rules:OR-16]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}

steps:
  - forbid: rbc > A 2|3|33
    until: A > rbc 132
  - forbid: rbc > A 24            # OR-16: not before there is a route
    with: {packet 72: present}
    as: too early
  - do: report in
  - wait: 10
  - lift: too early
  - set_route: A0-A1
    for: A
  - expect: rbc > A 24            # OR-16
    with: {packet 72: {text: Selezionare START}}
    within: 2
  - train: A
    mode: SB
    shows: Selezionare START
    within: 2
  - press_start: A
  - expect_next: rbc > A 2|3|33
    with: {ends_at: A1}
    within: 2
