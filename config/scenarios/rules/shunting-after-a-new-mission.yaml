format: scenario/1
name: A driver who ends the mission is rid of the authority, and shunts without being stopped
covers: [rules:OR-43]
lab: valley
include: [rules]
trains: {A: {start: main 3+700}}

steps:
  - do: stand with authority
  - do: hands off
  - forbid: rbc > A 3|16          # OR-43
  - restart_mission: A
    after: 4
  - expect: A > rbc 150
  - do: session ends
  - expect: rbc > A 8
    within: 20
  - activate_shunting: yard
    at: rbc
  - wait: 2
  - request_shunting: A
  - expect: rbc > A 28            # OR-43
    within: 2
  - train: A
    mode: SH
    trips: 0
    within: 2
