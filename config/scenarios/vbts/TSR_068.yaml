format: scenario/1
name: A restriction that begins before the LRBG travels in the shifted authority
covers: [vbts:TSR_068]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 5+780}

steps:
  - cancel_route: O6-O7
  - do: set back over its group
    with: {group: 256/580}
  - set_tsr: near
    at: rbc
    from: odd 5+796
    to: odd 6+000
    speed: 20
    with_stop: true
  - set_tsr: far
    at: rbc
    from: odd 5+900
    to: odd 6+500
    speed: 60
  - do: START
  - forbid: rbc > A 33
    until: A > rbc 146
  - do: restrictions
    with: {restrictions: [{NID_TSR: 128, D_TSR: 100, L_TSR: 600, V_TSR: 12}]}
  - do: SHIFTED_MA
    with:
      lrbg: 580
      restrictions: [{NID_TSR: 127, D_TSR: 11, V_TSR: 4}]
      text:
        {text: SLOWDOWN WITH STOP, D_TEXTDISPLAY: 0, L_TEXTDISPLAY: 11, Q_TEXTCONFIRM: 2,
         Q_CONFTEXTDISPLAY: 1, Q_TEXTREPORT: 0}
  - wait: 1
  - confirm_text: A
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS, NID_LRBG: 256/580, Q_DIRLRBG: 1, Q_DLRBG: 1}}
  - do: MA
    with: {ends_at: O6, modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 200}]}}
  - do: TO_FS
    with: {past: odd 6+000}
  - do: POINTS
    with: {points: 1}
  - train: A
    speed: "<= 60"
    before: odd 6+500
