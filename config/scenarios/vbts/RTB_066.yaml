format: scenario/1
name: A hot-box alarm stays with its train through a trip and an override
covers: [vbts:RTB_066]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 3+850}

steps:
  - close_signal: O4
  - cancel_route: O5-O6
  - do: reach
    with: {place: odd 4+250, speed: 80}
  - drive: A
    automatic: false
  - detector: RTB
    reports: hot
    for: A
  - display: rbc
    detector: RTB
    is: hot
    within: 1
  - open_signal: O4
  - forbid: rbc > A 24
    with: {packet 72: present}
    as: before the detector
  - request_authority: A
  - do: EXTEND
    with: {ends_at: O5, points: {points: 0}}
  - drive: A
    speed: 30
  - train: A
    past: odd 4+490
    within: 60
  - lift: before the detector
  - expect: rbc > A 24
    with:
      packet 72:
        {text: STOP FOR RTB ALARM, D_TEXTDISPLAY: 32767, L_TEXTDISPLAY: 32767, T_TEXTDISPLAY: 1023,
         M_MODETEXTDISPLAY: 15, M_LEVELTEXTDISPLAY: 5, Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 0,
         Q_TEXTREPORT: 0}
    within: 12
  - signal: O6
    held: true
  - stop_train: A
    at: rbc
  - do: STOP
  - forbid: rbc > A 18
  - wait: 1
  - confirm_text: A
  - do: POST_TRIP
  - forbid: A > rbc 132
    until: rbc > A 3
  - do: OVERRIDE
  - do: FIRST_MA
    with: {ends_at: O5, on_sight: 700, from: 550}
  - rbc: rbc
    sees: A
    hot_box: hot
  - signal: O6
    held: true
