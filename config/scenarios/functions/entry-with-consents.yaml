format: scenario/1
name: A train enters from the national system, and the interlocking gets its consents
lab: transitions
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  hr2-phase-3: {profile: rfi-hr2-phase-3, rbcs: {rbc: {m_version: 16}}}

steps:
  - forbid: rbc > A 3
    until: A > rbc 136
    until_with: {packet 0: {NID_LRBG: 256/12}}
  - expect: rbc > A 8
  - signal: NIN
    connected: false
  - expect: A > rbc 136
    with: {packet 0: {NID_LRBG: 256/8, M_MODE: SN, NID_NTC: 11}}
  - signal: NIN
    connected: true
    authorised: false
    within: 1
  - expect: rbc > A 3
    with: {packet 41: {levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}}
  - signal: NIN
    connected: true
    authorised: true
    within: 1
  - expect: A > rbc 136
    with: {packet 0: {NID_LRBG: 256/16}}
  - signal: NIN
    connected: false
    authorised: true
    within: 1
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, M_LEVEL: L2}}
  - expect: rbc > A 24
    with: {packet 3: present}
    within: 1
  - signal: NIN
    authorised: false
