format: scenario/1
name: A train without an authority is handed over as it nears the border
lab: border
rbcs: {east: {scripted: true}}
include: [handing-over]
interlocking: {automatic_routes: false}
trains: {A: {scripted: true}}
variants:
  SR: {with: {mode: SR, content: {M_MODE: SR, packet 11: {L_TRAIN: 200}}}}
  NL: {with: {mode: NL, content: {M_MODE: NL, Q_MASTERENGINE: 0, packet 11: absent}}}

steps:
  - forbid: west > east 202|204
  - forbid: west > east 201  # 1500 m away, and the approach is 1000 m
    as: too far
  - do: report in
    with: {mode: $mode}
  - wait: 2
  - lift: too far
  - send: A > west 136
    at: main 3+100
  - in_any_order:
      - expect_next: west > east 201
        with: $content
        within: 2
      - expect: west > A 24
        with: {NID_LRBG: 256/30, packet 131: {D_RBCTR: 1100, NID_RBC: 2}}
        within: 2
  - send: A > west 136
    at: main 4+020
  - expect: west > east 203
    within: 2
  - send: east > west 222
  - send: A > west 136
    at: main 4+215
  - expect: west > A 24
    with: {packet 42: {Q_RBC: 0}}
    within: 2
