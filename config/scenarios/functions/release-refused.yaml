format: scenario/1
name: A route stays locked for a train that cannot stop short of it
lab: tunnel
include: [missions]
variants:
  trri: {profile: rfi-trri}
trains: {A: {start: main 0+850}}

steps:
  - do: run past
    with: {place: main 3+000}
  - request_release: P4-P6
    signal_to_stop: true
  - expect_next: rbc > A 3|9
    with: {ends_at: P4, packet 21: absent}
  - expect_next: rbc > A 3
    with: {ends_at: P4}
  - expect: A > rbc 138
  - route: P4-P6
    is: locked
    consent: refused
    within: 1
