format: scenario/1
name: A train that crosses without an authority is not pre-announced
covers: [handover:4.2.1.3, handover:4.2.1.12]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
trains: {A: {scripted: true, start: main 3+500}}
variants:
  SR: {with: {mode: SR}}  # 4.2.1.3
  NL: {with: {mode: NL}}  # 4.2.1.12

steps:
  - forbid: west > east any
  - forbid: west > A 3|24
    with: {packet 131: present}
  - do: report in
    with: {mode: $mode}
  - send: A > west 136
    at: main 3+920
  - rbc: west
    sees: A
    role: supervised
    for: 4
  - send: A > west 136
    at: main 4+050
  - wait: 2
  - send: A > west 136
    at: main 4+300
  - expect: west > A 24
    with: {packet 42: {Q_RBC: 0}}
    within: 2
