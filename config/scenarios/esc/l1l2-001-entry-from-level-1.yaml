format: scenario/1
name: A train enters from level 1 Limited Supervision
covers: esc:L1L2_001
lab: transitions
profile: rfi-af3
include: [esc-line]
trains: {A: {start: level one 0+400, begins: level_1}}

steps:
  - do: no authority before
    with: {group: 256/112}
  - do: session opens
    with: {m_ack: 0}
  - do: train data accepted
    with: {mode: LS, lrbg: 256/105}
  - expect: rbc > A 24
    with: {M_ACK: 1, packet 58: present}
    within: 2
    as: parameters
  - do: acknowledged
    with: {label: parameters}
  - do: reports group
    with: {group: 256/112, mode: LS}
  - always: rbc > A 3
    with: {packet 3: present, packet 57: present}
    until: A > rbc 146
  - do: entry authority
    with: {lrbg: 256/112}
  - do: acknowledged
  - train: A
    level: L1
    level_ahead: L2
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, M_LEVEL: L2}}
  - train: A
    past: LIN
    trips: 0
