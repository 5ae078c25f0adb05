format: scenario/1
name: A first request that cannot be met gets no answer, not even the null complement
covers: [handover:4.3.2.13, handover:4.3.2.14, handover:4.3.2.15, handover:4.3.2.16]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: pre_announce
  - do: request_in_vain  # 4.3.2.14: the track is free, but no block is wanted
    with: {limits: {N_REMAINEOAINTERVALS: 0}}
  - forbid: east > west 221  # 4.3.2.15: nor does a change on the track bring one
    as: silence
  - {activate: phase east, at: east}
  - wait: 2
  - lift: silence
  - do: request_in_vain  # 4.3.2.13: E5 is out of reach
    with: {limits: {D_REMAINDISTANCE: 900}}
  - close_signal: W4
  - do: request_in_vain  # 4.3.2.13: the first block is closed
    with: {limits: {N_REMAINEOAINTERVALS: 1}}
  - open_signal: W4
  - do: information  # 4.3.2.15, 4.3.2.16
    with: {has: {ends_at: E5, Q_RRIMACHANGE: 1}}
