format: scenario/1
name: Shunting is granted to an engine that has sent no train data, and its session is ended
covers: [rules:OR-42]
lab: valley
include: [rules]
trains: {A: {start: main 3+700, scripted: true}}

steps:
  - forbid: rbc > A 27
  - activate_shunting: yard
    at: rbc
  - do: call without train data
  - send: A > rbc 130
    as: request
  - expect: rbc > A 28            # OR-42
    with: {T_TRAIN_REF: request.T_TRAIN}
    within: 2
  - send: A > rbc 150
    mode: SH
  - expect: rbc > A 24            # OR-42
    with: {packet 42: {Q_RBC: 0}}
    within: 2
  - send: A > rbc 156
  - expect: rbc > A 39
    within: 2
