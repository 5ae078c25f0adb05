format: scenario/1
name: An acknowledgement of 16 octets, as in the table of 7.6.1.1, is accepted
lab: border-ho-rfi
include: [handing-over]
rbcs: {east: {scripted: true}}

steps:
  - do: hold
  - drop: east > west 205
    with: {T_RBCACK: present}
    count: all
  - expect: west > east 201
  - forbid: west > east 202
    for: 4
  - send: east > west 205
    hex: "cd0410000080001950000a000061a800"
  - expect: west > east 202
    within: 2
