format: scenario/1
name: A train is pre-announced in On Sight or Staff Responsible, but not in Stand By
covers: [handover:4.2.1.12, handover:7.1.2.3]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]

steps:
  - forbid: west > east 201  # 4.2.1.12
    as: standing by
  - do: report in
  - send: A > west 132
  - expect: west > A 3
  - wait: 4
  - lift: standing by
  - send: A > west 136
    mode: OS
  - expect_next: west > east 201
    with: {M_MODE: OS}  # 7.1.2.3
    within: 2
  - wait: 2
  - send: A > west 136
    mode: SR
  - expect: west > east 204
  - wait: 2
  - send: A > west 132
  - expect: west > A 34
    within: 5
  - send: A > west 149
  - expect_next: west > east 201  # with the authority that will take it out of SR
    with: {M_MODE: SR}
    within: 2
