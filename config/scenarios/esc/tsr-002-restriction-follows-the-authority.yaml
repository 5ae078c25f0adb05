format: scenario/1
name: A restriction is sent as far as the authority reaches, while that grows and shrinks
covers: esc:TSR_002
lab: station
include: [esc-line]
trains: {A: {start: main 3+820}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {asks: train asks, p88: absent}}
  af3: {profile: rfi-af3, with: {asks: nothing, p88: present}}

steps:
  - close_signal: L5
  - close_signal: L6
  - close_signal: L7
  - do: stand past
    with: {place: main 4+010}
  - {set_tsr: works, at: rbc, from: main 5+600, to: main 6+400, speed: 20}
  - {train: A, authority_ends_at: L5, restrictions: [], for: 2}

  - open_signal: L5
  - do: $asks
  - meanwhile:
      - {expect_next: rbc > A 3, as: first, within: 2}
  - do: authority
    with: {to: L6, p65: {V_TSR: 4, D_TSR: 1750, L_TSR: 350}, p88: $p88}
  - do: reports Full Supervision

  - open_signal: L6
  - do: $asks
  - do: authority
    with: {to: L7, p65: {NID_TSR: first.NID_TSR, V_TSR: 4, D_TSR: 1750, L_TSR: 800}, p88: $p88}
  - do: reports Full Supervision

  - close_signal: L6
  - do: authority
    with: {to: L6, p65: {NID_TSR: first.NID_TSR, V_TSR: 4, D_TSR: 1750, L_TSR: 350}, p88: $p88}
  - {train: A, mode: FS, restrictions: [20]}
