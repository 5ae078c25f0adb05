format: scenario/1
name: A train leaves level 2 on the move, and its session is ended
lab: transitions
trains: {A: {start: main 4+920, begins: mission}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {mode: SN, m_ack: 0, delay: 5}}
  trri: {profile: rfi-trri, with: {mode: SN, m_ack: 0, delay: 5}}
  to level 1:
    profile: rfi-af3
    trains: {A: {start: level one 4+920}}
    with: {mode: LS, m_ack: 1, delay: 0}

steps:
  - forbid: rbc > A 15|16
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: $mode, V_TRAIN: "> 15"}}
  - expect: rbc > A 24
    with: {packet 42: {Q_RBC: 0}, M_ACK: $m_ack}
    after: $delay
    within: 10
  - expect: rbc > A 39
    within: 1
