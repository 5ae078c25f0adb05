format: scenario/1
name: Silence after the first route information cancels the handover, which begins anew
covers:
  [handover:4.1.1.3, handover:4.2.2.10, handover:4.2.2.11, handover:4.2.2.12, handover:4.2.7.1,
   handover:4.2.7.2]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
options: {handover: {life_sign_timeout: 10}}

steps:
  - do: hold
  - drop: east > west 223
    count: all
  - forbid: west > east 204
    as: alive
  - expect: west > east 202
  - wait: 18  # 4.2.2.10: nothing is watched yet
  - send: east > west 221
    with: {ends_at: E6}
  - wait: 7
  - send: east > west 205  # 4.2.2.12: any message restarts the watch
  - wait: 7
  - send: east > west 221
    with: {ends_at: E6, Q_RRIMACHANGE: 0}
  - wait: 9  # 4.1.1.3, 4.2.2.11: the configured 10 s
  - lift: alive
  - drop: east > west 205
    count: all
    as: deaf
  - do: cut back and cancelled  # 4.2.2.10, 4.2.7.1
    with: {within: 3}
  - forbid: west > east 201
    for: 5
  - lift: deaf
  - expect: east > west 205
    within: 5
  - expect: west > east 201  # 4.2.7.2
    within: 2
  - do: inform
