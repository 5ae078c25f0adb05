format: scenario/1
name: With one reference station corrections stop, and virtual groups are passed by odometry
covers: [vbts:MA_027]
lab: pilot
include: [vbts]
trains:
  A: {}

steps:
  - do: reach
    with: {place: odd 3+210, speed: 30}
  - drive: A
    speed: 0
  - do: corrections are cyclic
  - reference_stations: 1
    at: rbc
  - forbid: rbc > A 24
    with: {packet 44/3: present}
  - wait: 29.4
  - reader: A
    corrections: true
  - reader: A
    mode: FN
    corrections: false
    within: 1
  - drive: A
    speed: 80
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/350}, packet 44/105: {NID_VALBG: 256/350}}
    as: first
  - expect: rbc > A 24
    with: {packet 44/10: {NID_VALBG: 256/350, Q_PRINTEGRITYCHECK: 0}}
    within: 1
  - do: VBG_BLIND
    with: {group: 256/380}
  - expect: A > rbc 136               # 300 m further on, at 2 %
    with:
      packet 0:
        {M_MODE: FS, NID_LRBG: 256/380, L_DOUBTOVER: ">= first.L_DOUBTOVER + 5",
         L_DOUBTUNDER: ">= first.L_DOUBTUNDER + 5"}
    since: first
