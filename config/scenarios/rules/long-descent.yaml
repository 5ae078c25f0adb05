format: scenario/1
name: A long descent is announced and then shown, and a driver who does not acknowledge is braked
description: The warning runs from 4+700 to the top at 5+200. Balise group 45 lies at 4+500.
covers: [rules:OR-64]
lab: valley
include: [rules]
trains: {A: {start: main 4+600}}

steps:
  - expect: rbc > A 3
    within: 20
  - drive: A
    automatic: false
  - expect: rbc > A 24            # OR-64: 2 is the service brake
    with:
      packet 72:
        {text: Avviso di Lunga Discesa, Q_TEXTCONFIRM: 2, D_TEXTDISPLAY: 200, L_TEXTDISPLAY: 500}
    within: 2
  - expect: rbc > A 24            # OR-64
    with: {packet 72: {text: Lunga Discesa, D_TEXTDISPLAY: 700, L_TEXTDISPLAY: 1600}}
    within: 2
  - {do: run past, with: {place: main 4+750, speed: 60}}
  - train: A
    texts: [Avviso di Lunga Discesa]
  - train: A                      # OR-64
    speed: 0
    trips: 0
    within: 60
  - confirm_text: A
  - train: A
    speed: "> 0"
    texts: [Lunga Discesa]
    within: 5
