format: scenario/1
name: A driver who confirms a free track starts in Full Supervision
lab: station
include: [missions]
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}}

steps:
  - do: hands off
  - forbid: rbc > A 2|3
    until: A > rbc 149
  - expect: rbc > A 8
  - expect: rbc > A 34
    within: 2
  - wait: 2
  - confirm_track_ahead: A
  - expect_next: rbc > A 3
    with: {packet 80: absent, packet 3: {T_NVCONTACT: 7}, packet 57: present, packet 58: present}
    within: 1
  - train: A
    mode: FS
    within: 1
