format: scenario/1
name: When the neighbour loses its interlocking, we only pass on what it says
covers: [handover:4.2.7.5]
lab: border-ho-rfi
include: [handing-over]

steps:
  - do: hold until authorised across
  - forbid: west > east 201|204  # 4.2.7.5
  - forbid: west > A 15|16
  - forbid: west > A 3
    until: east > west 221
  - cut_interlocking: east
  - expect: west > A 3
    with: {ends_at: main 4+000, packet 131: present}
    within: 3
  - wait: 5
  - restore_interlocking: east
  - train: A
    authority_ends_at: E8
    within: 5
