format: scenario/1
name: A train with one radio stays ours until its rear is across
covers: [handover:4.2.3.6, handover:4.2.3.9]
lab: border-ho-rfi
trains: {A: {start: main 3+850}}

steps:
  - forbid: west > east 204
  - forbid: A > east 155
    until: west > A 39
  - expect: west > east 203
  - rbc: west  # 4.2.3.6
    sees: A
    role: supervised
    for: 5
  - expect: west > A 24  # 4.2.3.9
    with: {packet 42: {Q_RBC: 0}}
  - train: A
    past: main 4+200
  - expect: east > west 222
    within: 15
  - train: A
    obeys: east
    trips: 0
    within: 2
