format: scenario/1
name: A train that has set back over its virtual LRBG gets message 33, and 3 once past it again
covers: [vbts:MA_029]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 2+780}

steps:
  - do: set back over its group
    with: {group: 256/280}
  - forbid: A > rbc 136
    with: {packet 44/105: present}
  - do: START
  - expect: A > rbc 132
    with: {packet 0: {M_MODE: PT, NID_LRBG: 256/280, Q_DIRLRBG: 1, Q_DLRBG: 0}}
    since: before
  - do: SHIFTED_MA
    with: {ends_at: O5, lrbg: 280}
  - forbid: rbc > A 3
    as: short of the group
  - drive: A
    speed: 10
  - expect: A > rbc 136
    with:
      packet 0:
        {M_MODE: OS, NID_LRBG: 256/280, Q_DIRLRBG: 1, Q_DLRBG: 1, V_TRAIN: "> 0",
         L_DOUBTOVER: "> start.L_DOUBTOVER + 2", L_DOUBTUNDER: "> start.L_DOUBTUNDER + 2"}
  - lift: short of the group
  - do: MA                            # from the group to the joint past O2
    with: {ends_at: O5, modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 200}]}}
  - train: A
    mode: OS
  - reader: A
    mode: FN
