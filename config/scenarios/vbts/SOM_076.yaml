format: scenario/1
name: A train that is too long for its section is told so, and its session is ended
covers: [vbts:SOM_076]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: loop 6+790, length: 410}

steps:
  - do: hands off
  - forbid: rbc > A 2|3|33
  - do: OPEN
  - do: POS_VALID
  - do: VERSION
  - do: train data
  - forbid: rbc > A 24
    with: {packet 42: present}
    until: A > rbc 158
  - expect: rbc > A 24
    with:
      M_ACK: 1
      packet 72:
        {text: TRAIN LENGTH NOT ALLOWED, Q_TEXTCLASS: 1, Q_TEXTDISPLAY: 1, D_TEXTDISPLAY: 32767,
         L_TEXTDISPLAY: 32767, T_TEXTDISPLAY: 1023, M_MODETEXTDISPLAY: 15, M_LEVELTEXTDISPLAY: 5,
         Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 1}
    within: 1
    as: sent
  - do: acknowledged
  - wait: 5
  - confirm_text: A
  - expect: A > rbc 158
    with: {NID_TEXTMESSAGE: sent.NID_TEXTMESSAGE, packet 0: present}
    within: 1
  - do: CLOSE
  - {warned: rbc, of: train data refused}
  - forbid: rbc > A any
    for: 12
