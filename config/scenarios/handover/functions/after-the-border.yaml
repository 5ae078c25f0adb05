format: scenario/1
name: Texts and reversing areas, which route information cannot carry, follow the take-over
lab: border
line: border-functions
trains: {A: {to: N9}}

steps:
  - forbid: west > A 3|24
    with: {packet 138: present}
  - expect: east > west 222
  - expect: east > A 3
    with: {packet 138: {L_REVERSEAREA: 1600}, packet 139: present}
    within: 1
  - train: A
    shows: Mind the gap
    within: 20
