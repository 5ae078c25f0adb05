format: scenario/1
name: An On Sight route is given from the window before it, and left from the window at its end
lab: station
include: [missions]
trains: {A: {start: main 0+750}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {start: 1100, warning: 100}}
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}, with: {start: 1100, warning: 150}}
  hr3: {profile: rfi-hr3, with: {start: 1050, warning: 100}}

steps:
  - do: run past
    with: {place: main 0+960, speed: 60}
  - occupy: t3b
  - expect_next: rbc > A 3
    with: {ends_at: L2}
    within: 1
  - set_route: L2-H
    on_sight: true
  - forbid: rbc > A 3
    with: {ends_at: H}
    as: outside
  - train: A
    past: main 1+850
    within: 120
  - lift: outside
  - expect: rbc > A 3
    with: {ends_at: H, NID_LRBG: 256/10, packet 80: {modes: [{D_MAMODE: $start, L_ACKMAMODE: $warning}]}}
    within: 40
  - train: A
    mode: OS
    within: 15
  - train: A
    authority_ends_at: H
    for: 60
  - train: A
    mode: FS
    past: main 3+050
    within: 120
