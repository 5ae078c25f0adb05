format: scenario/1
name: Each message asks for an acknowledgement, and is repeated until it has one
covers:
  [handover:4.1.1.4, handover:4.1.1.5, handover:4.2.1.10, handover:4.2.2.1, handover:7.2.2.1,
   handover:7.3.2.2, handover:7.7.2.1, handover:7.9.1.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
options: {handover: {repeat: 6}}
trains: {A: {scripted: true, start: main 3+920}}

define:
  twice:
    with: {message: 201}
    steps:
      - expect: west > east $message
      - expect: west > east $message  # 4.1.1.5: at the configured period
        after: 5
        within: 8
  no more:
    with: {message: 201}
    steps:
      - forbid: west > east $message
        for: 9

steps:
  - always: west > east 201|202|203|204
    with:
      M_ACK: 1  # 4.1.1.4, 7.2.2.1, 7.3.2.2, 7.7.2.1
      NID_ENGINE: A  # 7.9.1.1, with the border group
      NID_C_BG: 256
      NID_BG: 40
  - forbid: west > east 202  # 4.2.2.1
    until: west > east 201
  - drop: east > west 205
  - drop: west > east 202
  - do: start
  - do: twice  # 4.2.1.10
  - forbid: west > east 201
  - do: twice
    with: {message: 202}
  - do: no more
    with: {message: 202}
  - drop: east > west 205
  - send: A > west 136
    at: main 3+995
  - do: twice
    with: {message: 203}
  - do: no more
    with: {message: 203}
  - drop: east > west 205
  - send: A > west 150
  - do: twice
    with: {message: 204}
  - do: no more
    with: {message: 204}
