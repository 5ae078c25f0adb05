format: scenario/1
name: A train that is already in a route only loses an overlap that the route needed
lab: pilot
include: [vbts]
trains:
  A: {start: odd 4+880}

steps:
  - cancel_route: O6-O7
  - do: reach
    with: {place: odd 6+110, speed: line}
  - forbid: rbc > A 16
  - occupy: op2
  - expect_next: rbc > A 3
    with: {ends_at: O6, packet 15: {Q_DANGERPOINT: 1, Q_OVERLAP: 0}, packet 80: absent}
    within: 1
  - wait: 2
