format: scenario/1
name: An accepted conditional stop is revoked once the train stands, and a shorter authority follows
covers: esc:MEC_003
lab: station
include: [esc-missions]
line: esc-a-distant
options: {emergency: {after_acceptance: shorten}}
trains: {A: {start: main 0+320, length: 100}}
variants:
  hr3: {profile: rfi-hr3}
  af3: {profile: rfi-af3}

steps:
  - do: run past
    with: {place: main 0+610, speed: 30}
  - forbid: rbc > A 16
  - forbid: rbc > A 18
    until: A > rbc 136
    until_with: {packet 0: {V_TRAIN: 0}}
  - occupy: s2
  - expect: rbc > A 15  # at SV2, from group 6
    with: {NID_LRBG: 256/6, D_EMERGENCYSTOP: 150}
    within: 2
    as: stop
  - expect_next: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 0 | 1}
    within: 2
  - do: reports a stand
  - do: answer
    with: {message: 18, has: {M_ACK: 1, NID_EM: stop.NID_EM}}
  - do: answer
    with: {has: {M_ACK: 1, ends_at: SV2}}
  - do: reports a stand
  - train: A
    before: SV2
    trips: 0
