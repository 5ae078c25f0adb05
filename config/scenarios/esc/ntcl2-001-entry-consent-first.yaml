format: scenario/1
name: Entry from the national system, with the consent CCON before the authority
covers: esc:NTCL2_001
lab: transitions
include: [esc-line]
variants:
  hr2:
    profile: rfi-hr2
    rbcs: {rbc: {m_version: 16}}
    with: {t_mar: 30, p41: {D_LEVELTR: 800, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}}
  mibo:
    profile: rfi-mibo
    rbcs: {rbc: {m_version: 16}}
    with: {t_mar: 12, p41: absent}

steps:
  - do: no authority before
  - delay: rbc > A 3  # to see that CMA waits for the acknowledgement
    by: 1.5
  - do: session opens
    with: {version: 16}
  - do: baseline 2 parameters
    with: {t_mar: $t_mar}
  - do: train data accepted
  - {signal: NIN, connected: false, for: 1}
  - do: reports group
    with: {group: 256/8}
  - {signal: NIN, connected: true, authorised: false, within: 2}
  - do: reports group
  - do: entry authority
    with: {p41: $p41}
  - {signal: NIN, authorised: false, for: 0.5}
  - {expect: A > rbc 146, with: {T_TRAIN_REF: authority.T_TRAIN}, since: authority, within: 4}
  - {signal: NIN, connected: true, authorised: true, within: 2}
  - do: reports group
    with: {group: 256/16}
  - {signal: NIN, connected: false, authorised: true, within: 2, for: 5}
  - do: enters level 2
  - do: national values follow
  - {signal: NIN, connected: false, authorised: false, within: 2}
