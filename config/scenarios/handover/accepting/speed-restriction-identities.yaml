format: scenario/1
name: The two RBCs number their speed restrictions from separate ranges
covers: [handover:4.3.2.25, handover:8.1.1.2]
lab: border-acc-av

steps:
  # The lab file names no ranges, so each RBC has half of 127 to 254.
  - {set_tsr: works, from: main 3+700, to: main 3+800, speed: 60, at: west}
  - {set_tsr: works, from: main 4+300, to: main 4+500, speed: 80, at: east}
  - expect: east > west 221  # 4.3.2.25
    with: {packet 65: [{V_TSR: 16, NID_TSR: 191..254}]}
    within: 20
  - expect: west > A 3  # 8.1.1.2: on board, neither replaces the other
    with: {packet 65: [{V_TSR: 12, NID_TSR: 127..190}, {V_TSR: 16, NID_TSR: 191..254}]}
    within: 5
  - {train: A, restrictions: [60, 80], within: 2}
