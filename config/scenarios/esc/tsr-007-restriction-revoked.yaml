format: scenario/1
name: The lower of two restrictions is revoked, and the train speeds up
covers: esc:TSR_007
lab: station
include: [esc-line]
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}, with: {mode: FS}}
  hr3: {profile: rfi-hr3, with: {mode: OS}}

steps:
  - {set_tsr: lower, at: rbc, from: main 0+750, to: main 0+850, speed: 10}
  - expect: rbc > A 3
    with: {packet 65: {V_TSR: 2}}
    as: first
  - {set_tsr: higher, at: rbc, from: main 0+700, to: main 0+900, speed: 25}
  - {train: A, mode: $mode, speed: "> 10", restrictions: [10, 25], within: 30}
  - revoke_tsr: lower
    at: rbc
  - expect: rbc > A 24
    with: {M_ACK: 1, packet 66: [{NID_TSR: first.NID_TSR}]}
    within: 2
    as: revocation
  - do: acknowledged
    with: {label: revocation}
  - {train: A, restrictions: [25]}
  - {train: A, past: main 0+780, within: 60}
  - {train: A, mode: $mode, speed: 20..25}
