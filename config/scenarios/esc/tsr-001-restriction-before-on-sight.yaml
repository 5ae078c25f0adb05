format: scenario/1
name: A restriction is acknowledged before the authority grows On Sight, and two texts follow
covers: esc:TSR_001
lab: station
include: [esc-line]
trains: {A: {start: main 2+750}}
variants:
  hr3: {profile: rfi-hr3, with: {text: RALLENTAMENTO A 20 KM/H}}
  srmod: {profile: rfi-srmod, with: {text: RALLENTAMENTO A 20 KM/H}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {text: RALLENTAMENTO A 10 KM/H}}

steps:
  - occupy: berth
  - set_route: H-SM
    on_sight: true
  - {set_tsr: works, at: rbc, from: main 3+300, to: main 3+400, speed: 20}
  - do: report in
  - press_start: A
  - expect: A > rbc 132
    within: 2
  - expect_next: rbc > A 3
    with: {M_ACK: 1, ends_at: H, packet 80: {modes: [{M_MAMODE: 0}]}, packet 65: absent}
    within: 2
    as: authority
  - do: acknowledged

  - forbid: rbc > A 3|24
    with: {packet 65: present}
    as: outside the window
  - {drive: A, speed: line}
  - meanwhile:
      - expect: A > rbc 132
  - {train: A, mode: OS, past: main 2+830, within: 60}
  - lift: outside the window
  - forbid: rbc > A 3
    with: {packet 15: {L_ENDSECTION: "> 1050"}}
    until: rbc > A 24
    until_with: {packet 65: present}
  - expect: rbc > A 24
    with: {M_ACK: 1, packet 65: {V_TSR: 4, L_TSR: 100}}
    as: restriction
  - forbid: rbc > A 3
    with: {packet 80: present, packet 65: present}
    until: A > rbc 146
    until_with: {T_TRAIN_REF: restriction.T_TRAIN}
  - do: acknowledged
    with: {label: restriction}
  - expect_next: rbc > A 3
    with: {ends_at: SM, packet 80: {modes: {every: {M_MAMODE: 0}}}}
    within: 2
  - expect: rbc > A 24
    with: {packet 72: {text: ESTENSIONE DELLA MA IN OS, T_TEXTDISPLAY: 30}}
    within: 2
  - expect: rbc > A 24
    with: {packet 72: {text: $text, Q_TEXTCONFIRM: 1}}
    within: 2
  - forbid: rbc > A 24
    with: {packet 72: {text: ESTENSIONE DELLA MA IN FS}}
  - {train: A, shows: ESTENSIONE DELLA MA IN OS, within: 2}
  - {train: A, shows: $text, restrictions: [20], within: 2}
  - confirm_text: A
  - {train: A, mode: OS, past: main 3+050, within: 60}
