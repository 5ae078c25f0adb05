format: scenario/1
name: An accepted conditional stop becomes unconditional, and both are revoked after the trip
lab: station
include: [missions]
profile: rfi-srmod

steps:
  - do: run past
    with: {place: main 1+400, speed: 40}
  - occupy: t3a
  - expect: rbc > A 15
    with: {NID_EM: 0}
  - expect: A > rbc 147
  - expect: rbc > A 16
    with: {NID_EM: 1}
    within: 1
  - forbid: rbc > A 18
    until: rbc > A 6
  - expect: rbc > A 6
  - expect_next: rbc > A 18
    with: {NID_EM: 0}
  - expect: A > rbc 146
  - expect_next: rbc > A 18
    with: {NID_EM: 1}
