format: scenario/1
name: Shunting is refused outside an active area, and ends the mission inside one
lab: station
include: [missions]
trains: {A: {start: main 3+700}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}

steps:
  - do: stand with authority
  - request_shunting: A
  - expect: rbc > A 27
    with: {M_ACK: 1}
    within: 1
  - expect: rbc > A 24
    with: {packet 72: {text: RICHIESTA SHUNTING RIFIUTATA, Q_TEXTCLASS: 1, Q_TEXTCONFIRM: 1}}
    within: 1
  - forbid: rbc > A 16
  - activate_shunting: yard
    at: rbc
  - request_shunting: A
  - expect: rbc > A 28
    within: 1
  - expect: A > rbc 150
    with: {packet 0: {M_MODE: SH}}
  - do: session ends
