format: scenario/1
name: The operator's stop is repeated until answered, and holds until the operator revokes it
covers: esc:MEI_001
lab: station
include: [esc-missions]
trains: {A: {start: main 0+920}}
with: {first: 1, second: 2}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {first: 0, second: 0}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {first: 0, second: 0}}
  hr3: {profile: rfi-hr3, with: {first: 0, second: 0}}
  af3: {profile: rfi-af3}
  ltcl: {profile: rfi-ltcl}
  trri: {profile: rfi-trri}

steps:
  - do: run past
    with: {place: L1, speed: 30}
  - drive: A
    automatic: false
  - drop: rbc > A 16
  - stop_train: A
    at: rbc
  - expect_next: rbc > A 16
    with: {NID_EM: $first}
    within: 2
  - expect_next: rbc > A 16
    with: {NID_EM: $first}
    within: 5
  - do: train is tripped
    with: {identity: $first}
  - forbid: rbc > A 16|18
    as: answered
  - do: trip is recognised
  - wait: 4
  - lift: answered
  - revoke_stop: A
    at: rbc
  - do: answer
    with: {message: 18, has: {M_ACK: 1, NID_EM: $first}}
  - wait: 1
  - stop_train: A
    at: rbc
  - expect_next: rbc > A 16
    with: {NID_EM: $second}
    within: 2
