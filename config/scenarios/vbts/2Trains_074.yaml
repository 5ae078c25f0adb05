format: scenario/1
name: A train that starts up inside another's authority On Sight cuts it back, and is then followed
covers: [vbts:2Trains_074]
lab: pilot
include: [vbts]
line: pilot-following
trains:
  A: {start: main 0+500, reader: false}
  B:
    {engine: 102, running_number: 9502, length: 100, pause: 1, data_entry: 4, start: main 1+040,
     position: unknown, reader: true}

steps:
  - forbid: rbc > A any
    with: {packet 44/6: present}
  - cut_radio: B                      # it is switched off
  - wait: 1
  - set_route: F1-F2
    on_sight: true
  - drive: A
    speed: 0
  - do: MA
    with: {ends_at: F2, modes: present, points: absent, within: 20}
  - describe_train: f1
    running_number: 9502
  - drive: B
    automatic: false
  - close_signal: F2                  # so that B's position cuts A back, and not B's authority
  - restore_radio: B
  - do: SOM_COLD
    with: {train: B, number: "9502"}
  - wait: 1
  - {do: SR_FREE, with: {train: B}}
  - expect: B > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/108}}
  - expect: rbc > A 3
    with: {M_ACK: 1, ends_at: F1, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 100}]}}
    within: 1
  - open_signal: F2
  - do: FIRST_MA
    with: {train: B, ends_at: F7, on_sight: 120, from: 0}
  - always: rbc > A 3
    with: {ends_at: F1}
    as: f1 is taken
  - do: TO_FS
    with: {train: B, past: F2}
  - train: B
    past: main 1+295
    within: 30
  - lift: f1 is taken
  - do: EXTEND
    with:
      ends_at: F2
      modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 150}]}
      points: absent
  - drive: A
    speed: line
  - drive: B
    speed: 40
  - do: reports
    with: {mode: OS}
  - do: TO_FS
    with: {past: F1}
  - do: follows
    with: {from: F2, clear: main 1+895, to: F3}
  - do: follows
    with: {from: F3, clear: main 2+495, to: F4}
