format: scenario/1
name: The profile waits longer for a life sign than the neighbour takes to send one
covers: [handover:4.1.1.3, handover:4.2.2.12, handover:8.1.1.1]
lab: border-ho-rfi
include: [handing-over]

steps:
  - forbid: west > east 204  # 4.1.1.3, 8.1.1.1
  - do: hold until authorised across
  - expect: east > west 223
  - forbid: east > west any but 223  # 4.2.2.12: they alone keep it alive
  - train: A
    authority_ends_at: E8
    for: 25
