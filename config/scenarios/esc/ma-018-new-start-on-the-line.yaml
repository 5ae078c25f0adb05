format: scenario/1
name: A new start on the open line is On Sight to the danger point, and the text rides in message 3
covers: esc:MA_018
lab: station
include: [esc-missions]
line: esc-a-distant
trains: {A: {start: main 0+320, length: 100}}
variants:
  af3: {profile: rfi-af3}
  rocave: {profile: rfi-rocave}

steps:
  - do: stand past
    with: {place: main 0+610}
  - do: hands off
  - restart_mission: A
    after: 3
  - expect: A > rbc 150
    within: 2
  - do: session ends
  - do: position is valid
  - do: running number follows
  - wait: 1
  - do: start is pressed
  - do: answer  # the danger point of SV2 is 180 m from group 6
    with:
      has:
        M_ACK: 1
        NID_LRBG: 256/6
        ends_at: END
        packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 180}]}
        packet 72: absent
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS}}
    since: sent
    within: 2
  - expect_next: rbc > A 3
    with: {packet 72: {text: Estensione della MA in FS, Q_TEXTCONFIRM: 0, T_TEXTDISPLAY: 30}}
    within: 2
  - drive: A
    speed: line
  - do: reports
    with: {within: 60}
  - train: A
    past: main 0+780
