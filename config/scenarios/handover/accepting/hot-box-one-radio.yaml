format: scenario/1
name: A hot-box alarm reaches a train with one radio, once its route leads to the border
covers: [handover:4.3.8.9, handover:5.2.1.3]
lab: border-acc-av
line: border-acc-hot-box
trains: {A: {start: main 3+800, radios: 1}}

steps:
  - cancel_route: W4-E5
  - {detector: main near, reports: very_hot, for: A}
  - {train: A, authority_ends_at: W4, within: 20}
  - {rbc: east, sees: A, role: unknown, for: 3}  # 5.2.1.3
  - {set_route: W4-E5, for: A}
  - expect_next: east > west 221  # 5.2.1.3. 4.3.8.9: with no session.
    with: {ends_at: E6}
  - expect: A > east 155
  - {train: A, past: main 4+000}
  - expect_next: east > A 3  # 4.3.8.9
    with: {ends_at: E6}
  - {rbc: east, sees: A, role: supervised, hot_box: very_hot}
