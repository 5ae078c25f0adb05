format: scenario/1
name: The train is announced at its front, and released at its rear
covers:
  [handover:4.2.3.1, handover:4.2.3.2, handover:4.2.3.6, handover:4.2.3.9, handover:4.2.3.10,
   handover:4.2.3.11, handover:7.3.2.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
trains: {A: {scripted: true, start: main 3+920}}  # 200 m long, with 10 m of doubt either way

steps:
  - forbid: west > east 204
  - do: start
  - do: inform
  - send: A > west 136
    at: main 3+985
  - forbid: west > east 203
    for: 3
  - send: A > west 136  # 4.2.3.2: only the max safe front end is across
    at: main 3+995
  - expect: west > east 203  # 4.2.3.1, 7.3.2.1
    with: {NID_ENGINE: A, NID_C_BG: 256, NID_BG: 40}
    within: 2
  - forbid: west > A 24  # 4.2.3.10: the min safe rear end is not
    with: {packet 42: present}
    as: in session
  - send: A > west 136
    at: main 4+205
  - wait: 2
  - send: east > west 221
    with: {ends_at: E5, Q_RRIMACHANGE: 3}
  - expect: west > A 3  # 4.2.3.6
    with: {ends_at: E5}
    within: 2
  - rbc: west  # 4.2.3.11
    sees: A
    role: supervised
  - lift: in session
  - send: A > west 136
    at: main 4+215
  - expect: west > A 24  # 4.2.3.9, 4.2.3.10
    with: {packet 42: {Q_RBC: 0, NID_RBC: 1}}
    within: 2
  - rbc: west  # 4.2.3.6
    sees: A
    role: handed_over
  - send: A > west 156
  - rbc: west  # 4.2.3.11
    sees: A
    role: unknown
    within: 2
