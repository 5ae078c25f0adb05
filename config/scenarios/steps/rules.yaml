# Steps for the Merano-Malles operating rules, for train A and an RBC named `rbc`.
format: steps/1
include: [missions]

define:
  # The train's very next authority comes at once and ends here.
  authority now ends:
    with: {at: A1}
    steps:
      - expect_next: rbc > A 3
        with: {ends_at: $at}
        within: 2
      - wait: 1

  # The train gets no authority that reaches `end` until its front has come to `window`.
  nothing before the window:
    with: {window: main 0+850, end: V2}
    steps:
      - forbid: rbc > A 3
        with: {ends_at: $end}
        as: outside the window
      - drive: A
        speed: 30
      - train: A
        past: $window
        within: 200
      - lift: outside the window

  # The driver of a standing train overrides, and the RBC is told.
  override:
    - override: A
    - expect: A > rbc 136
      with: {packet 0: {M_MODE: SR}}
      within: 2

  # A scripted train opens its session and reports where it stands. It sends no train data.
  call without train data:
    - send: A > rbc 155
    - expect: rbc > A 32
      within: 2
    - send: A > rbc 159
    - send: A > rbc 157
    - wait: 1
