format: scenario/1
name: The limits grow as the train leaves track behind
covers: [handover:4.2.2.4, handover:4.2.2.5]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
trains: {A: {scripted: true, start: main 0+400}}

steps:
  - do: start
  - expect_next: west > east 202  # four blocks, four gradients and two speeds are ours
    with: {N_REMAINEOAINTERVALS: 2, N_REMAINGRADIENTCHANGE: 27, N_REMAINSPEEDCHANGE: 29}
  - send: east > west 221
    with: {ends_at: E6}
  - send: A > west 136  # the front has passed W1, at 0+950, but the rear has not
    at: main 1+140
  - always: west > east 202
    with: {N_REMAINEOAINTERVALS: 2}
    for: 3
  - send: A > west 136
    at: main 1+170
  - expect_next: west > east 202  # 4.2.2.4
    with: {N_REMAINEOAINTERVALS: 3}
    within: 2
  - send: A > west 136
    at: main 1+890
  - wait: 3
  - send: A > west 132  # from group 20, one gradient and one speed lie behind
    at: main 1+910
  - in_any_order:
      - expect: west > A 3
        with: {NID_LRBG: 256/20, packet 27: {speeds: {first: {V_STATIC: 32}}}}
        within: 2
      - expect: west > east 202  # 4.2.2.5
        with: {N_REMAINEOAINTERVALS: 3, N_REMAINGRADIENTCHANGE: 28, N_REMAINSPEEDCHANGE: 30}
        within: 2
  - send: A > west 136
    at: main 2+170
  - expect_next: west > east 202  # 4.2.2.4
    with: {N_REMAINEOAINTERVALS: 4}
    within: 2
