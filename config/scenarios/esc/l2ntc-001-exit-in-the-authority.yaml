format: scenario/1
name: An exit is announced in the authority, taken back, held at the border signal, and made
covers: esc:L2NTC_001
lab: transitions
include: [esc-line]
trains: {A: {start: main 3+920, begins: mission}}
with:
  asks: nothing
  m_ack: 1
  end: main 6+000
  exit: {D_LEVELTR: 2100, levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 200}]}
  taken_back: absent
  then: nothing
  at_stop: {V_EMA: 0, Q_DANGERPOINT: 1, D_DP: 40, V_RELEASEDP: 126, Q_OVERLAP: 0}
  exit_at_stop: {levels: [{M_LEVELTR: NTC, L_ACKLEVELTR: 200}]}
  ends: the rear
  ends_m_ack: 1
variants:
  af2:
    profile: rfi-af2
    rbcs: {rbc: {m_version: 16}}
    with:
      exit: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 50}]}
      exit_at_stop: {levels: [{M_LEVELTR: NTC, L_ACKLEVELTR: 50}]}
  rmna:
    profile: rfi-rmna
    rbcs: {rbc: {m_version: 16}}
    with:
      exit: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 50}]}
      exit_at_stop: {levels: [{M_LEVELTR: NTC, L_ACKLEVELTR: 50}]}
      at_stop: {Q_DANGERPOINT: 0, D_DP: absent, V_RELEASEDP: absent}
  hr2:
    profile: rfi-hr2
    rbcs: {rbc: {m_version: 16}}
    with:
      asks: train asks
      taken_back: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
      exit_at_stop: absent
      ends_m_ack: 0
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {m_ack: 0}}
  af3:
    profile: rfi-af3
    with:
      then: taken back by message
      at_stop: {Q_DANGERPOINT: 0, D_DP: absent, V_RELEASEDP: absent}
      ends: the first report
  bztn:
    profile: rfi-bztn
    with:
      end: main 6+043
      then: taken back by message
      at_stop: {Q_DANGERPOINT: 0, D_DP: absent, V_RELEASEDP: absent}
      ends: the first report
  rocave:
    profile: rfi-rocave
    with:
      end: main 6+043
      taken_back: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
      ends: the first report
  ltcl:
    profile: rfi-ltcl
    with: {exit_at_stop: absent, ends: the first report, ends_m_ack: 0}

define:
  taken back by message:
    - do: level ordered
      with: {p41: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 0}]}}

steps:
  - close_signal: N5
  - set_aspect: NOUT
    speed: 60
  - do: stand past
    with: {place: main 4+010}
  - always: rbc > A 3
    with: {NID_LRBG: 256/40}
    as: standing

  - open_signal: N5
  - do: $asks
  - do: authority
    with: {to: $end, m_ack: $m_ack, p15: {V_EMA: 12, Q_DANGERPOINT: 0}, p41: $exit}
  - wait: 1

  - close_signal: N5
  - do: authority  # always to be acknowledged, as it is shorter
    with: {to: N5, p15: {V_EMA: 0}, p41: $taken_back}
  - do: $then
  - wait: 1

  - close_signal: NOUT
  - wait: 1
  - open_signal: N5
  - do: $asks
  - do: authority
    with: {to: NOUT, m_ack: $m_ack, p15: $at_stop, p41: $exit_at_stop}
  - wait: 1

  - open_signal: NOUT
  - do: $asks
  - do: authority
    with: {to: $end, m_ack: $m_ack, p15: {V_EMA: 12, Q_DANGERPOINT: 0}, p41: $exit}
  - lift: standing

  - do: leaves level 2
    with: {ends: $ends, m_ack: $ends_m_ack}
