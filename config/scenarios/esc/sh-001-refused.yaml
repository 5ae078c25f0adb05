format: scenario/1
name: Shunting is refused outside an active area
covers: esc:SH_001
lab: station
include: [esc-missions]
trains: {A: {start: main 3+700}}  # in the yard, which is not active
with: {answer: acknowledged, ack: 1, then: no text}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {then: baseline 2 text}}
  hr3: {profile: rfi-hr3, with: {then: text without an end}}
  srmod: {profile: rfi-srmod, with: {then: text for 30 s}}
  af3: {profile: rfi-af3}
  ltcl: {profile: rfi-ltcl, with: {answer: nothing, ack: 0}}
  trri: {profile: rfi-trri}

define:
  no text:
    - forbid: rbc > A 24
      with: {packet 72: present}
      for: 3
  text:
    with: {all: 1, distance: 32767, level: 5, seconds: 1023}
    steps:
      - expect: rbc > A 24
        with:
          packet 72:
            text: RICHIESTA SHUNTING RIFIUTATA
            Q_TEXTCLASS: 1
            Q_TEXTDISPLAY: $all
            D_TEXTDISPLAY: $distance
            M_MODETEXTDISPLAY: 15
            M_LEVELTEXTDISPLAY: $level
            L_TEXTDISPLAY: 32767
            T_TEXTDISPLAY: $seconds
            M_MODETEXTDISPLAY_END: 15
            M_LEVELTEXTDISPLAY_END: 5
            Q_TEXTCONFIRM: 1
        within: 2
      - train: A
        shows: RICHIESTA SHUNTING RIFIUTATA
        within: 2
      - confirm_text: A
  baseline 2 text:
    - do: text
      with: {all: 0 | 1, distance: 0, level: 3, seconds: 30 | 1023}
  text without an end:
    - do: text
  text for 30 s:
    - do: text
      with: {all: 0, seconds: 30}

steps:
  - do: stand with authority
  - do: hands off
  - do: trip
  - forbid: rbc > A 28
  - request_shunting: A
  - expect: A > rbc 130
    with: {packet 0: {M_MODE: PT}}
    within: 2
    as: request
  - expect: rbc > A 27
    with: {M_ACK: $ack, T_TRAIN_REF: request.T_TRAIN}
    within: 2
    as: sent
  - do: $then
  - do: $answer
  - train: A
    mode: PT
    for: 2
