format: scenario/1
name: A train leaves for level 1, and its first report there ends the session
covers: esc:L2L1_001
lab: transitions
profile: rfi-af3
include: [esc-line]
trains: {A: {start: level one 3+920, begins: mission}}

steps:
  - close_signal: L5
  - set_aspect: LOUT
    speed: 60
  - do: run past
    with: {place: level one 4+100}
  - train: A
    authority_ends_at: L5
    level_ahead: none
  - open_signal: L5
  - do: authority
    with:
      to: level one 6+000
      p15: {V_EMA: 12}
      p41: {D_LEVELTR: 2100, levels: [{M_LEVELTR: L1}]}
  - train: A
    level_ahead: L1
  - forbid: rbc > A 24
    with: {packet 42: present}
    until: A > rbc 136
    until_with: {packet 0: {M_LEVEL: L1}}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: LS, M_LEVEL: L1}}
  - do: session is ended
    with: {m_ack: 1}
