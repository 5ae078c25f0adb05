format: scenario/1
name: Activating a shunting area stops the train in it, which can then ask to shunt
lab: valley
include: [missions]
trains:
  A: {start: main 3+700}

steps:
  - do: stand with authority
  - activate_shunting: yard
    at: rbc
  - expect: rbc > A 16
    within: 1
  - forbid: rbc > A 3
  - expect: rbc > A 18
    within: 10
  - request_shunting: A
  - expect: rbc > A 28
    within: 1
