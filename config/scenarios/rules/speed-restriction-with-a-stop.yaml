format: scenario/1
name: A restriction with a stop is announced, and a driver who does not acknowledge is braked
description: The text runs from 0+500 to the start of the restriction. Balise group 1 is at 0+300.
covers: [rules:OR-56]
lab: valley
include: [rules]
variants:
  acknowledged: {with: {driver: acknowledge}}
  ignored: {with: {driver: ignore}}
define:
  acknowledge:
    - confirm_text: A
    - train: A                    # OR-56: it stays on the display
      shows: Rallentamento con fermata
      for: 3
  ignore:
    - {do: run past, with: {place: main 1+450}}
    - train: A
      shows: Rallentamento con fermata
    - train: A                    # OR-56: the driver would have run on at 30 km/h
      speed: 0
      trips: 0
      within: 25

steps:
  - do: stand with authority
  - do: hands off
  - {set_tsr: bridge, at: rbc, from: main 1+500, to: main 1+600, speed: 30, with_stop: true}
  - expect: rbc > A 3
    with: {packet 65: {D_TSR: 1200, V_TSR: 6}}
    within: 2
  - expect: rbc > A 24            # OR-56
    with:
      packet 72:
        text: Rallentamento con fermata
        D_TEXTDISPLAY: 200
        L_TEXTDISPLAY: 1000
        Q_TEXTCONFIRM: 2
        Q_CONFTEXTDISPLAY: 1      # acknowledging does not take it off the display
    within: 2
  - wait: 1
  - do: $driver
