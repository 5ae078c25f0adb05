format: scenario/1
name: A stop at an escape point that the train refuses moves on to the next
lab: tunnel
include: [missions]

steps:
  - do: run past
    with: {place: main 1+750}
  - request_stop: P2
  - expect: A > rbc 138
    within: 1
  - expect_next: rbc > A 9
    with: {ends_at: P4}
  - expect: A > rbc 137
  - forbid: rbc > A 9
    for: 3
  - signal: P4
    consent: granted
    shows: stop
  - signal: P6
    consent: none
