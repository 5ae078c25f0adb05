format: scenario/1
name: With the border signal at stop the authority ends there
lab: transitions
trains: {A: {start: main 3+700, begins: mission}}
variants:
  ltcl: {profile: rfi-ltcl, with: {order: absent, danger: 1}}
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}, with: {order: present, danger: 1}}
  af3: {profile: rfi-af3, with: {order: present, danger: 0}}

steps:
  - close_signal: NOUT
  - expect_next: rbc > A 3
    with: {ends_at: NOUT, packet 15: {V_EMA: 0, Q_DANGERPOINT: $danger}, packet 41: $order}
