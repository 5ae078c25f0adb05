format: scenario/1
name: Texts come with their route, with their stretch of track, and from the operator
lab: valley
trains:
  A: {start: main 2+700, to: BB}
  B: {engine: 102, start: main 4+600}

steps:
  - in_any_order:
      - train: A
        shows: Ingresso in binario tronco
        past: main 2+840
        within: 40
      - expect: rbc > B 24
        with: {packet 72: {text: Avviso di Lunga Discesa, Q_TEXTCONFIRM: 2, D_TEXTDISPLAY: 200}}
      - expect: rbc > B 24
        with: {packet 72: {text: Lunga Discesa, D_TEXTDISPLAY: 700, L_TEXTDISPLAY: 1600}}
  - send_text: Istruzione 7, velocità 30
    to: B
    at: rbc
  - expect: rbc > B 24
    with: {packet 72: {text: "Istruzione 7, velocità 30", Q_TEXTCONFIRM: 1}}
    within: 1
  - send_text: Стоп
    to: B
    at: rbc
    refused: true
