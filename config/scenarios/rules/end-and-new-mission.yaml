format: scenario/1
name: A running number changes within a mission, and a length with a new one on the open line
covers: [rules:OR-19, rules:OR-20]
lab: valley
include: [rules]
trains: {A: {start: main 1+550}}

steps:
  - do: stand with authority
  - forbid: rbc > A 24
    with: {packet 42: present}
    until: A > rbc 150
  - enter_train_data: A
    running_number: 9503
  - rbc: rbc                      # OR-20
    sees: A
    running_number: "9503"
    role: supervised
    within: 2
  - train: A
    mode: FS
    authority_ends_at: main 7+000
    for: 3

  - restart_mission: A
    after: 6
  - expect: A > rbc 150           # OR-19
    within: 2
  - do: session ends
  - rbc: rbc
    sees: A
    role: unknown
    within: 2
  - enter_train_data: A
    length: 350
  - expect: A > rbc 155
  - expect: A > rbc 157
  - expect: A > rbc 129           # OR-20
    with: {packet 11: {L_TRAIN: 350}}
    as: data
  - expect: rbc > A 8
    with: {T_TRAIN_REF: data.T_TRAIN}
    within: 2
  - expect: A > rbc 132
  - expect: rbc > A 3             # OR-19
    within: 2
  - train: A
    mode: FS
    within: 2
