format: scenario/1
name: A restriction with a stop is announced, and a driver who does not confirm is braked
lab: valley

steps:
  - set_tsr: bridge
    at: rbc
    from: main 1+500
    to: main 1+600
    speed: 30
    with_stop: true
  - expect: rbc > A 3
    with: {packet 65: {V_TSR: 6, Q_FRONT: 0}}
  - drive: A
    automatic: false
  - expect: rbc > A 24
    with:
      packet 72: {text: Rallentamento con fermata, Q_TEXTCONFIRM: 2, D_TEXTDISPLAY: 200, L_TEXTDISPLAY: 1000}
  - train: A
    speed: 0
    past: main 1+500
    within: 120
  - confirm_text: A
  - train: A
    speed: "> 0"
    texts: []
    within: 2
