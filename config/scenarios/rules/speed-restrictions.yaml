format: scenario/1
name: Fixed, adjoining, closely spaced and moved restrictions are delivered, and then revoked
description: Distances count from balise group 1, at 0+300.
covers: [rules:OR-53, rules:OR-54]
lab: valley
include: [rules]

steps:
  - do: stand with authority
  - {set_tsr: fixed, at: rbc, from: main 0+800, to: main 0+900, speed: 40}
  - expect_next: rbc > A 3        # OR-53, and OR-54 in Q_FRONT
    with: {packet 65: {D_TSR: 500, L_TSR: 100, V_TSR: 8, Q_FRONT: 0}}
    within: 2
  - wait: 1
  - {set_tsr: adjoining, at: rbc, from: main 0+900, to: main 1+000, speed: 60}
  - expect_next: rbc > A 3        # OR-53
    with: {packet 65: {D_TSR: 600, L_TSR: 100, V_TSR: 12, Q_FRONT: 0}}
    within: 2
  - wait: 1
  - {set_tsr: close, at: rbc, from: main 1+050, to: main 1+300, speed: 70}
  - expect_next: rbc > A 3        # OR-53
    with: {packet 65: {D_TSR: 750, L_TSR: 250, V_TSR: 14, Q_FRONT: 0}}
    within: 2
  - wait: 1
  - {set_tsr: moving, at: rbc, from: main 2+000, to: main 2+100, speed: 50}
  - expect_next: rbc > A 3
    with: {packet 65: {NID_TSR: 130, D_TSR: 1700, L_TSR: 100, V_TSR: 10, Q_FRONT: 0}}
    within: 2
  - wait: 1
  - {set_tsr: moving, at: rbc, from: main 2+300, to: main 2+400, speed: 50}
  - expect_next: rbc > A 3        # OR-53: the same identity, so it replaces the old place
    with: {packet 65: {NID_TSR: 130, D_TSR: 2000, L_TSR: 100, V_TSR: 10, Q_FRONT: 0}}
    within: 2
  - train: A
    restrictions: [40, 50, 60, 70]
    within: 2
  - wait: 1
  - revoke_tsr: moving
    at: rbc
  - expect: rbc > A 24            # OR-53
    with: {packet 66: {NID_TSR: 130}}
    within: 2
  - train: A
    restrictions: [40, 60, 70]
    within: 2

  - {do: run past, with: {place: main 1+080}}
  - train: A                      # OR-54: the rear of its 200 m is still within the first
    speed: 35..40
