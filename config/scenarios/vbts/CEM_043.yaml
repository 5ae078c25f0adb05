format: scenario/1
name: The same stop for a train On Sight whose LRBG lies ahead is followed by a shifted authority
covers: [vbts:CEM_043]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 3+780}

steps:
  - do: set back over its group
  - do: START
  - do: SHIFTED_MA
    with: {on_sight: 215}
  - occupy: o4a
  - expect: rbc > A 15
    with: {NID_LRBG: 256/380, D_REF: 0, D_EMERGENCYSTOP: 130}
    within: 1
    as: stop
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 0 | 1}
    within: 1
  - do: REVOKE
    with: {identity: stop.NID_EM}
  - expect_next: rbc > A 33
    with:
      M_ACK: 1
      ends_at: odd 3+930
      packet 27: present
      packet 21: present
      packet 5: present
      packet 80: {modes: [{M_MAMODE: 0}]}
      packet 44/6: present
    within: 1
  - do: reports
    with: {mode: OS}
