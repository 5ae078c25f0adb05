format: scenario/1
name: Shunting is refused outside an active zone, and the move is made in Staff Responsible
covers: [rules:OR-44]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+820}}

steps:
  - forbid: rbc > A 16|28
  - do: report in
  - request_shunting: A
  - expect: A > rbc 130
    as: request
  - expect: rbc > A 27            # OR-44
    with: {T_TRAIN_REF: request.T_TRAIN}
    within: 2
  - wait: 1
  - train: A
    mode: SB
  - do: override
  - drive: A
    speed: line
  - train: A                      # OR-44
    mode: SR
    past: main 3+880
    trips: 0
    sessions: [rbc]
    within: 40
