format: scenario/1
name: A restriction below 30 km/h is supervised in On Sight, and shown as a text
covers: [rules:OR-55]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}

steps:
  - {set_tsr: works, at: rbc, from: main 0+700, to: main 0+750, speed: 10}
  - do: report in
  - set_route: A0-A1
    for: A
    on_sight: true
  - drive: A
    automatic: true
    speed: line
  - expect: rbc > A 3             # OR-55
    with: {packet 80: present, packet 65: {D_TSR: 400, L_TSR: 50, V_TSR: 2}}
    within: 5
  - expect: rbc > A 24            # OR-55
    with: {packet 72: {text: Rallentamento a 10 km/h}}
    within: 2
  - train: A
    past: main 0+700
    within: 60
  - train: A
    mode: OS
    speed: 1..10
    shows: Rallentamento a 10 km/h
    for: 10
