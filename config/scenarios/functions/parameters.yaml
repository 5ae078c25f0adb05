format: scenario/1
name: Parameters and national values come at the moments that the profile sets
lab: station
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {after: A > rbc 159, has: {M_ACK: 1, packet 57: present, packet 58: present, packet 3: absent}}}
  hr3: {profile: rfi-hr3, with: {after: A > rbc 159, has: {packet 57: present, packet 58: present, packet 3: {D_VALIDNV: 32767}}}}
  af3: {profile: rfi-af3, with: {after: rbc > A 8, has: {packet 57: absent, packet 58: present, packet 3: present}}}
  ltcl: {profile: rfi-ltcl, with: {after: rbc > A 8, has: {M_ACK: 0, packet 57: present, packet 58: present, packet 3: present}}}
  trri: {profile: rfi-trri, with: {after: rbc > A 8, has: {packet 57: present, packet 58: present, packet 3: absent}}}

steps:
  - forbid: rbc > A 24
    with: {packet 58: present}
    until: $after
  - expect: $after
  - expect_next: rbc > A 24
    with: $has
    within: 0.5
