format: scenario/1
name: A restriction just past the exit lowers the speed at the border
lab: valley
include: [missions]
trains: {A: {start: main 5+500}}

steps:
  - do: stand with authority
  - set_tsr: far
    at: rbc
    from: main 8+200
    to: main 8+400
    speed: 30
  - forbid: rbc > A 3
    for: 2
  - set_tsr: near
    at: rbc
    from: main 8+150
    to: main 8+200
    speed: 50
  - expect_next: rbc > A 3
    with: {ends_at: main 7+000, packet 15: {V_EMA: 10}}
    within: 1
