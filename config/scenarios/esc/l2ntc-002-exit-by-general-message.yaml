format: scenario/1
name: An exit is announced by message 24, taken back, held at the border signal, and made
covers: esc:L2NTC_002
lab: transitions
include: [esc-line]
trains: {A: {start: main 3+920, begins: mission}}
with:
  end: main 6+031
  exit: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 200}]}
  interim: interim authority
  choices: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]
  at_stop: {V_EMA: 0, Q_DANGERPOINT: 1, D_DP: 40, V_RELEASEDP: 126, Q_OVERLAP: 0}
variants:
  pvvog:
    profile: rfi-pvvog
    with: {choices: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}, {M_LEVELTR: NTC}]}
  srmod: {profile: rfi-srmod}
  trri: {profile: rfi-trri, with: {end: main 6+000, exit: absent, interim: nothing}}
  trri, no home signal:
    profile: rfi-trri
    line: esc-b-borders
    with:
      end: main 6+000
      exit: absent
      interim: nothing
      at_stop: {Q_DANGERPOINT: 0, D_DP: absent, V_RELEASEDP: absent}

define:
  interim authority:
    - meanwhile:
        - expect_next: rbc > A 3
          with: {ends_at: NOUT, packet 41: absent}
          within: 2
  exit authority:
    with: {end: "", exit: absent}
    steps:
      - forbid: rbc > A 3
        with: {ends_at: $end}
        until: rbc > A 24
        until_with: {packet 41: present}
      - do: exit announced by message
      - do: authority
        with: {to: $end, p15: {V_EMA: 12, Q_DANGERPOINT: 0}, p41: $exit}

steps:
  - close_signal: N5
  - set_aspect: NOUT
    speed: 60
  - do: stand past
    with: {place: main 4+010}

  - open_signal: N5
  - do: train asks
  - do: $interim
  - do: exit authority
    with: {end: $end, exit: $exit}
  - wait: 1

  - close_signal: N5
  - do: authority
    with: {to: N5, p15: {V_EMA: 0}}
  - do: level ordered
    with: {p41: {D_LEVELTR: 32767, levels: $choices}}
  - {train: A, level: L2, level_ahead: none, within: 2}

  - close_signal: NOUT
  - wait: 1
  - open_signal: N5
  - do: train asks
  - do: authority
    with: {to: NOUT, p15: $at_stop}
  - wait: 2

  - open_signal: NOUT
  - forbid: A > rbc 132
    until: rbc > A 3
  - do: exit authority
    with: {end: $end, exit: $exit}

  - do: leaves level 2
