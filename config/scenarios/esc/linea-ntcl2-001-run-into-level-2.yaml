format: scenario/1
name: A run from the national system into level 2, and the end of its mission
covers: esc:LINEA_NTCL2_001
lab: transitions
include: [esc-line]
with:
  version: 33
  m_ack: 1
  trigger: reports group
  lrbg: 256/12
  announcement: nothing
  p41: {levels: [{M_LEVELTR: L2}]}
  accuracy: 5
variants:
  af2:
    profile: rfi-af2
    rbcs: {rbc: {m_version: 16}}
    with: {version: 16, m_ack: 0, p41: absent, accuracy: 6}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {version: 16}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {version: 16, p41: absent}}
  hr3: {profile: rfi-hr3}
  srmod: {profile: rfi-srmod, with: {trigger: nothing, lrbg: 256/5}}
  af3: {profile: rfi-af3, with: {m_ack: 0}}
  ltcl: {profile: rfi-ltcl, with: {trigger: nothing, lrbg: 256/5}}
  trri: {profile: rfi-trri, with: {announcement: entry announced by message, p41: absent}}

steps:
  - do: session opens
    with: {version: $version, m_ack: $m_ack}
  - do: train data accepted
  - do: $trigger
  - do: $announcement
  - do: entry authority
    with: {lrbg: $lrbg, p41: $p41, accuracy: $accuracy}
  - do: acknowledged
  - do: enters level 2
  - end_mission: A
  - expect: A > rbc 150
  - do: session ends
