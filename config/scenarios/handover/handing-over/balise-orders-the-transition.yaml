format: scenario/1
name: A balise group orders the transition that the radio failed to
covers: [handover:4.1.1.1]
lab: border-ho-rfi
line: border-ho-equipped
trains: {A: {start: main 3+700, radios: 2}}

steps:
  - corrupt: west > A 3
    set: {packet 131: absent}
    count: all
  - forbid: A > east 155
    as: no order yet
  - train: A
    past: main 3+780
    within: 60
  - lift: no order yet
  - expect: A > east 155  # 4.1.1.1: group 38, at 3+800, names the same RBC...
    within: 5
  - train: A
    obeys: west
    before: main 3+950
  - train: A  # ...and the same place
    past: main 3+950
    obeys: west
    within: 30
  - train: A
    obeys: east
    before: main 4+030
    within: 10
