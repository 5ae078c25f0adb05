format: scenario/1
name: Entry from the national system, with the authority sent again at each balise group
covers: esc:NTCL2_004
lab: transitions
line: esc-b-borders
profile: rfi-hr2-phase-3
rbcs: {rbc: {m_version: 16}}
include: [esc-line]

steps:
  - do: no authority before
  - do: session opens
    with: {version: 16}
  - do: baseline 2 parameters
  - do: train data accepted
  - {signal: NIN, connected: false, for: 5}
  - delay: rbc > A 24  # to see that CCON comes first, and that the authority waits
    with: {packet 41: present}
    by: 1.5
  - do: reports group
  - forbid: rbc > A 3
    until: A > rbc 146
  - expect: rbc > A 24
    with: {M_ACK: 1, packet 41: {levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}, packet 3: present}
    within: 2
    as: order
  - {signal: NIN, connected: true, authorised: false, within: 1}
  - {expect: A > rbc 146, with: {T_TRAIN_REF: order.T_TRAIN}, since: order, within: 4}
  - do: entry authority
  - do: acknowledged
  - {signal: NIN, authorised: true, shows: proceed, within: 2}
  - do: reports group
    with: {group: 256/16}
  - do: entry authority
    with: {lrbg: 256/16, p41: {D_LEVELTR: 400, levels: [{M_LEVELTR: L2}]}}
  - do: acknowledged
  - do: enters level 2
  - do: national values follow
