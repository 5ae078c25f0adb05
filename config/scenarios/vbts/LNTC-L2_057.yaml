format: scenario/1
name: An entry authority is extended over two restrictions, and one is revoked before the border
covers: [vbts:LNTC-L2_057]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: true}

steps:
  - close_signal: O2
  - close_signal: O3
  - set_tsr: with stop
    at: rbc
    from: odd 3+100
    to: odd 3+300
    speed: 40
    with_stop: true
  - set_tsr: plain
    at: rbc
    from: odd 3+400
    to: odd 3+600
    speed: 80
  - drive: A
    automatic: false
  - do: APPROACH
  - do: ENTRY_MA
    with: {ends_at: O2}
  - open_signal: O2
  - do: STOP_TEXT                     # from group 120
    with:
      metres: 1900
      restrictions:
        - &stop {NID_TSR: 127, D_TSR: 1900, L_TSR: 200, V_TSR: 8}
        - {NID_TSR: 128, D_TSR: 2200, L_TSR: 200, V_TSR: 16}
  - do: entry authority
  - revoke_tsr: plain
    at: rbc
  - do: entry authority
  - do: STOP_TEXT
    with: {metres: 1900, restrictions: [*stop]}
  - expect: rbc > A 24                # in that same message
    with: {T_TRAIN: restriction.T_TRAIN, packet 66: [{NID_TSR: 128}]}
    since: sent
  - do: authority past the border
  - do: STOP_TEXT
    with: {restrictions: [{NID_TSR: 127, L_TSR: 200, V_TSR: 8}]}
  - do: national values
  - train: A
    shows: SLOWDOWN WITH STOP
  - wait: 1
  - confirm_text: A
  - train: A
    mode: FS
    past: odd 3+150
    restrictions: [40]
    within: 120
  - train: A
    speed: 30..40
