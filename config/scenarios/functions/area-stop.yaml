format: scenario/1
name: An area stop trips the trains in it, keeps authorities out, and catches a train that comes later
lab: station
include: [missions]
trains:
  A: {start: main 1+500}
  B: {engine: 102, start: main 0+550}
  C: {engine: 103, start: loop 3+600, waits: true}

steps:
  - drive: B
    speed: 0
  - do: stand with authority
  - stop_area: fire
    at: rbc
    from: main 2+500
    to: main 2+600
  - expect_next: rbc > A 3|16
    with: {ends_at: L2}
    within: 1
  - forbid: rbc > B 16
  - stop_area: call
    at: rbc
    from: main 1+400
    to: main 1+800
  - expect: rbc > A 16
    within: 1
  - stop_area: loop
    at: rbc
    from: loop 3+200
    to: loop 3+900
  - add_train: C
  - expect: rbc > C 16
    within: 5
  - forbid: rbc > A 18|2|3
    for: 10
  - revoke_area_stop: call
    at: rbc
  - expect: rbc > A 18
    within: 1
  - train: A
    mode: FS
    authority_ends_at: L2
    within: 10
