format: scenario/1
name: Entry from the national system, with both consents after the authority
covers: esc:NTCL2_002
lab: transitions
include: [esc-line]
with:  # Alstom's
  m_ack: 0
  accuracy: 6
  p41: absent
  p15:
    sections: [{L_SECTION: 800, Q_SECTIONTIMER: 0}]
    L_ENDSECTION: "> 0"
    Q_SECTIONTIMER: 1
    T_SECTIONTIMER: 20
  then: repeated in time
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  tomi:
    profile: rfi-tomi
    rbcs: {rbc: {m_version: 16}}
    with:
      m_ack: 1
      accuracy: 5
      p41: {D_LEVELTR: 800, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
      p15: {sections: [], Q_SECTIONTIMER: 0, T_SECTIONTIMER: absent}
      then: nothing

define:
  repeated in time:
    - meanwhile:
        - expect: rbc > A 3
          with: {packet 15: {Q_SECTIONTIMER: 1, T_SECTIONTIMER: 20}}
          since: authority
          within: 19

steps:
  - do: no authority before
  - delay: rbc > A 3  # to see that the consents wait for the acknowledgement
    by: 1.5
  - do: session opens
    with: {version: 16, m_ack: $m_ack}
  - do: train data accepted
  - do: reports group
  - do: entry authority
    with: {p41: $p41, p15: $p15, accuracy: $accuracy}
  - {signal: NIN, connected: false, authorised: false, for: 0.5}
  - {expect: A > rbc 146, with: {T_TRAIN_REF: authority.T_TRAIN}, since: authority, within: 4}
  - {signal: NIN, connected: true, authorised: true, within: 2}
  - do: $then
  - do: reports group
    with: {group: 256/16}
  - {signal: NIN, connected: false, authorised: true, within: 2, for: 5}
  - do: enters level 2
  - {signal: NIN, connected: false, authorised: false, within: 2}
