format: scenario/1
name: An exit waits for a level crossing that the train closes, is taken back, and is made
covers: esc:L2NTC_001
lab: transitions
profile: rfi-rocave
include: [esc-line]
trains: {A: {start: road 3+920, begins: mission}}
with:
  # The stopping area begins 100 m before the crossing's marker, R5.
  open: {NID_LX: 130, Q_LXSTATUS: 1, V_LX: 1, Q_STOPLX: 1, L_STOPLX: 200}
  shut: {NID_LX: 130, Q_LXSTATUS: 0}
  exit: {levels: [{M_LEVELTR: NTC, L_ACKLEVELTR: 200}]}

steps:
  - set_aspect: ROUT
    speed: 60
  - expect_next: rbc > A 3
    with:
      ends_at: R5
      packet 27: present
      packet 21: present
      packet 5: present
      packet 3: present
      packet 41: absent
      packet 88: $open
  - do: run past
    with: {place: road 4+550, speed: 40}
  - {train: A, unprotected_crossings: 1, authority_ends_at: R5}
  - do: authority
    with: {to: road 6+043, p15: {V_EMA: 12, Q_DANGERPOINT: 0}, p41: $exit, p88: $shut, within: 10}
  - {train: A, unprotected_crossings: 0, past: road 4+600}
  - {drive: A, speed: 0}
  - {train: A, speed: 0, within: 30}

  - level_crossing: road  # which puts its signal to stop
    reports: open
  - do: authority
    with:
      to: R5
      p15: {V_EMA: 0}
      p41: {D_LEVELTR: 32767, levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
      p88: $open
  - wait: 1

  - close_signal: ROUT
  - wait: 1
  - level_crossing: road
    reports: working
  - do: authority
    with: {to: ROUT, p15: {V_EMA: 0, Q_OVERLAP: 0}, p41: $exit, p88: $shut}
  - wait: 1

  - open_signal: ROUT
  - do: authority
    with: {to: road 6+043, p15: {V_EMA: 12, Q_DANGERPOINT: 0}, p41: $exit, p88: $shut}
  - do: leaves level 2
    with: {ends: the first report, m_ack: 1}
