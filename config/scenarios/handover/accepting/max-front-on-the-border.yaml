format: scenario/1
name: A train whose max safe front is exactly on the border is taken over, and kept
lab: border
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
include: [accepting]

steps:
  - do: begin
  - do: call
  - forbid: east > A 24
    with: {packet 42: present}
  - send: A > east 136
    at: main 3+990
  - expect: east > west 222
    within: 2
  - rbc: east
    sees: A
    role: supervised
    for: 2
