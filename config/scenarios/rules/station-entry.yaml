format: scenario/1
name: Entry to a dead end or a partly occupied track is announced near the home marker
description: The text is shown over the last 100 m before BH. Balise group 25 lies at 2+500.
covers: [rules:OR-62, rules:OR-63]
lab: valley
include: [rules]
variants:
  dead end:
    trains: {A: {start: main 2+700, to: BB}}
    with: {end: BB, text: Ingresso in binario tronco, confirm: 0}
  partly occupied:
    trains: {A: {start: main 2+700, to: BD}}
    with: {end: BX, text: Ingresso in binario parzialmente ingombro, confirm: 1}

steps:
  - occupy: s2
  - expect: rbc > A 3             # OR-62, OR-63
    with: {ends_at: $end, packet 80: absent}
    within: 20
  - drive: A
    automatic: false
  - expect: rbc > A 24            # OR-62, OR-63
    with:
      packet 72: {text: $text, Q_TEXTCONFIRM: $confirm, D_TEXTDISPLAY: 350, L_TEXTDISPLAY: 100}
    within: 2
  - train: A
    past: main 2+880
    within: 40
  - train: A
    mode: FS
    shows: $text
    authority_ends_at: $end
