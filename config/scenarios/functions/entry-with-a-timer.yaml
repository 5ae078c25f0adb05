format: scenario/1
name: A timed entry authority is repeated, and runs out when the radio fails
lab: transitions
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}

steps:
  - drive: A
    speed: 40
  - expect: rbc > A 3
    with:
      packet 41: absent
      packet 15: {sections: [{L_SECTION: 800, Q_SECTIONTIMER: 0}], T_SECTIONTIMER: 20}
  - expect: rbc > A 3
    with: {packet 15: {T_SECTIONTIMER: 20}}
    after: 5
    within: 15
  - wait: 1
  - cut_radio: A
  - train: A
    authority_ends_at: main 2+000
    within: 21
  - train: A
    speed: 0
    before: NIN
    mode: SN
    within: 60
