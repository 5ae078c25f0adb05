format: scenario/1
name: A baseline 2 train without a position runs in SR to a group, then On Sight, then in FS
covers: esc:SOM_002
lab: station
include: [esc-missions]
line: esc-a-many-groups
profile: rfi-hr2
rbcs: {rbc: {m_version: 16}}
variants:  # the distances are from the first group that the train reads
  unknown, over a nominal group:
    trains: {A: {start: main 0+180, length: 100, position: unknown}}
    with:
      {status: 2, group: 256/2, direction: 1, to_marker: 250, to_window: 150, to_slope: 800,
       first_link: 3, last_link: 34}
  invalid, over a reversed group:
    trains: {A: {start: main 0+280, length: 100, position: invalid}}
    with:
      {status: 0, group: 256/3, direction: 0, to_marker: 150, to_window: 50, to_slope: 700,
       first_link: 6, last_link: 35}

steps:
  - do: hands off
  - do: baseline 2 session opens
  - do: position is not valid
    with: {status: $status}
  - do: train data is accepted
  - do: start is pressed
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, D_SR: 32767}}
  - do: reports
    with: {mode: SR}
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: $group}}
    within: 30
  - do: answer
    with:
      has:
        M_ACK: 1
        NID_LRBG: $group
        ends_at: END
        packet 80:
          Q_DIR: $direction
          modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: $to_marker, L_ACKMAMODE: 100}]
        packet 27: {speeds: {first: {V_STATIC: 32, categories: [{V_DIFF: 20}, {V_DIFF: 16}]}}}
        packet 21:
          gradients:
            - {D_GRADIENT: 0, G_A: 0}
            - {D_GRADIENT: $to_slope, Q_GDIR: 1, G_A: 4}
            - {D_GRADIENT: 1000, Q_GDIR: 0, G_A: 6}
            - {D_GRADIENT: 2100, G_A: 255}
        packet 5: {links: {count: 30, first: {NID_BG: $first_link}, last: {NID_BG: $last_link}}}
  - in_any_order:
      - expect: rbc > A 24
        with:
          packet 72: {text: ESTENSIONE DELLA MA IN FS, T_TEXTDISPLAY: 30, D_TEXTDISPLAY: $to_window}
        within: 2
      - do: reports
        with: {mode: OS}
  - train: A
    texts: []
  - train: A
    mode: OS
    shows: ESTENSIONE DELLA MA IN FS
    past: main 0+345
    within: 40
  - do: reports
    with: {within: 30}
  - train: A
    past: L1
