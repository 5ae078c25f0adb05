format: scenario/1
name: Non-stopping areas, the horn, a dead phase break and a change of voltage are sent
description: The first distance counts from balise group 1, at 0+300, and each other from the last.
covers: [rules:OR-65, rules:OR-66, rules:OR-67]
lab: valley
include: [rules]

steps:
  - drive: A
    speed: 0
  - expect: rbc > A 3
    with:
      ends_at: main 7+000
      packet 80: absent
      packet 68:
        conditions:               # OR-66: the phase break is energised, and not among them
          - {M_TRACKCOND: 0, D_TRACKCOND: 1000, L_TRACKCOND: 400}  # OR-65: no stopping
          - {M_TRACKCOND: 2, D_TRACKCOND: 800, L_TRACKCOND: 100}   # OR-65: horn
          - {M_TRACKCOND: 3, D_TRACKCOND: 4300, L_TRACKCOND: 200}  # OR-67: pantograph
      packet 39: {D_TRACTION: 6200, M_VOLTAGE: 3, NID_CTRACTION: 10}  # OR-67: 3 kV DC
    within: 20
  - wait: 2
  - activate: phase break
    at: rbc
  - expect_next: rbc > A 3        # OR-66: main switch off from 4+600 to 4+700
    with: {packet 68: {conditions: {any: {M_TRACKCOND: 9, D_TRACKCOND: 2500, L_TRACKCOND: 100}}}}
    within: 2
  - wait: 2
  - deactivate: phase break
    at: rbc
  - expect_next: rbc > A 3        # OR-66
    with: {packet 68: {conditions: {none: {M_TRACKCOND: 9}}}}
    within: 2
