format: scenario/1
name: An exit follows the border signal's aspect, and is taken back with the authority
lab: transitions
include: [missions]
trains: {A: {start: main 3+700, begins: mission}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {end: main 6+000, order: rbc > A 3, stay: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}}}
  af3: {profile: rfi-af3, with: {end: main 6+000, order: rbc > A 24, stay: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 0}]}}}
  pvvog: {profile: rfi-pvvog, with: {end: main 6+031, order: rbc > A 24, stay: {levels: [{M_LEVELTR: L2}, {M_LEVELTR: NTC}]}}}

steps:
  - set_aspect: NOUT
    speed: 60
  - close_signal: N5
  - do: stand with authority
  - open_signal: N5
  - request_authority: A
  - expect: rbc > A 3
    with:
      ends_at: $end
      packet 15: {V_EMA: 12, Q_DANGERPOINT: 0}
      packet 41: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 200}]}
    within: 2
  - wait: 1
  - set_aspect: NOUT
    speed: 30
  - expect_next: rbc > A 3
    with: {packet 15: {V_EMA: 6}}
    within: 1
  - wait: 1
  - close_signal: N5
  - in_any_order:
      - expect_next: rbc > A 3
        with: {ends_at: N5, packet 15: {V_EMA: 0}}
        within: 1
      - expect: $order
        with: {packet 41: $stay}
        within: 1
  - train: A
    level_ahead: none
    within: 1
