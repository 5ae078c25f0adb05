format: scenario/1
name: A train that occupies the section over the points itself ignores the conditional stop
covers: [vbts:CEM_039]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 5+850}

steps:
  - do: reach
    with: {place: odd 6+150, speed: 30}
  - forbid: rbc > A 16|18
  - expect: rbc > A 15                # 50 m before the joint at 6+200
    with: {NID_LRBG: 256/610, D_EMERGENCYSTOP: 50}
    within: 10
    as: stop
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 3}
    within: 1
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/610, D_LRBG: 110..300}}
  - do: POINTS
    with: {points: 1}
  - train: A
    mode: FS
    trips: 0
