format: scenario/1
name: An authority that grows over a phase break carries it as a track condition
covers: esc:PCF_001
lab: station
include: [esc-line]
trains: {A: {start: main 3+820}}
with: {asks: nothing, m_ack: 1}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {asks: train asks}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {m_ack: 0}}

steps:
  - cancel_route: L5-L6
  - always: rbc > A 3
    with: {ends_at: L5, packet 68: absent}
    as: short
  - do: run past
    with: {place: main 4+010}
  - lift: short
  - set_route: L5-L6
  - do: $asks
  - expect_next: rbc > A 3
    with:
      M_ACK: $m_ack
      NID_LRBG: 256/39
      packet 15: {L_ENDSECTION: ">= 2100"}
      packet 68: {conditions: [{D_TRACKCOND: 1450, L_TRACKCOND: 200, M_TRACKCOND: 9}]}
    within: 2
    as: authority
  - do: answer $m_ack
  - {train: A, mode: FS, past: main 5+500, trips: 0, within: 90}
