format: scenario/1
name: A signal stays tied to the last mission until the section past it has been occupied
lab: station
include: [missions]
profile: rfi-trbr
rbcs: {rbc: {m_version: 16}}

steps:
  - do: stand past
    with: {place: main 1+550}
  - restart_mission: A
    after: 2
  - do: session ends
  - forbid: rbc > A 3
    as: tied
  - expect: rbc > A 2
  - occupy: t3a
  - wait: 3
  - lift: tied
  - vacate: t3a
  - expect: rbc > A 3
    with: {packet 80: present}
    within: 10
