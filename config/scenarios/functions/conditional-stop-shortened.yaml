format: scenario/1
name: An accepted conditional stop gives way to a shorter authority once the train stands
lab: station
include: [missions]
options: {emergency: {after_acceptance: shorten}}
variants:
  version 2: {}
  version 1: {rbcs: {rbc: {m_version: 16}}}

steps:
  - do: run past
    with: {place: main 1+500, speed: 40}
  - occupy: t3a
  - expect: rbc > A 15
  - forbid: rbc > A 16
  - forbid: rbc > A 18
    until: A > rbc 136
    until_with: {packet 0: {V_TRAIN: 0}}
  - expect: rbc > A 18
  - expect_next: rbc > A 3
    with: {ends_at: L2}
    within: 1
