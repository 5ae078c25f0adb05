format: scenario/1
name: An occupation just past the signal stops the train 20 m before it, where its authority then ends
covers: [vbts:CEM_042]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: reach
    with: {place: odd 3+690}
  - drive: A
    speed: 20
  - do: VBG
    with: {group: 256/380, mode: FS}
  - forbid: rbc > A 16
  - occupy: o4a
  - expect: rbc > A 15
    with: {NID_LRBG: 256/380, D_EMERGENCYSTOP: 130}
    within: 1
    as: stop
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 0 | 1}
    within: 1
  - forbid: rbc > A 3|18
    until: A > rbc 136
    until_with: {packet 0: {V_TRAIN: 0}}
  - do: reports
    with: {speed: 0}
  - forbid: rbc > A 3
    until: A > rbc 146
  - do: REVOKE
    with: {identity: stop.NID_EM}
  - do: MA
    with: {ends_at: odd 3+930}
  - do: reports
