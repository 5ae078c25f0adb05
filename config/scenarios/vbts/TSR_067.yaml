format: scenario/1
name: Two overlapping restrictions with a stop go ahead of the authority, and one is revoked
covers: [vbts:TSR_067]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - close_signal: O3
  - do: reach
    with: {place: odd 3+860, speed: 100}
  - drive: A
    automatic: false
  - set_tsr: fast
    at: rbc
    from: odd 4+700
    to: odd 5+400
    speed: 80
    with_stop: true
  - set_tsr: slow
    at: rbc
    from: odd 5+100
    to: odd 5+600
    speed: 40
    with_stop: true
  - open_signal: O3
  - expect: A > rbc 132
  - forbid: rbc > A 3
    with: {ends_at: O6}
    until: A > rbc 146
  - do: STOP_TEXT                     # from group 380
    with:
      metres: 900
      restrictions:
        - {NID_TSR: 127, D_TSR: 900, L_TSR: 700, Q_FRONT: 0, V_TSR: 16}
        - {NID_TSR: 128, D_TSR: 1300, L_TSR: 500, Q_FRONT: 0, V_TSR: 8}
  - do: MA
    with: {ends_at: O6}
  - warned: rbc
    of: several restrictions with a stop
  - do: reach
    with: {place: odd 4+690}
  - do: reports                       # the driver has ignored the text
    with: {speed: 0, within: 30}
  - confirm_text: A
  - drive: A
    automatic: true
  - do: reach
    with: {place: odd 5+150, speed: line}
  - train: A
    speed: "<= 40"
  - revoke_tsr: slow
    at: rbc
  - do: TSR_REVOKE
    with: {identity: 128}
  - do: reach
    with: {place: odd 5+490, speed: line}
  - train: A
    speed: 75..80
    restrictions: [80]
  - train: A
    speed: "> 85"
    within: 10
