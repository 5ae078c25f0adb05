format: scenario/1
name: A train without a position is located by the group at the START board, and then authorised
description: Group 38, at 3+800, stands for the one at the board.
covers: [rules:OR-15]
lab: valley
trains: {A: {start: main 3+760, position: unknown}}

steps:
  - describe_train: berth
    running_number: 9501
  - forbid: rbc > A 3|33
    until: A > rbc 136
    until_with: {packet 0: {NID_LRBG: 256/38}}
  - expect: A > rbc 157
    with: {packet 0: {NID_LRBG: unknown}}
  - expect: rbc > A 41
    within: 2
  - expect: A > rbc 132
  - expect: rbc > A 2
    within: 2
  - expect: A > rbc 136           # OR-15: position and direction
    with: {packet 0: {NID_LRBG: 256/38, Q_DIRLRBG: 1, M_MODE: SR}}
    within: 60
  - expect: rbc > A 3             # OR-15
    with: {NID_LRBG: 256/38, packet 15: {Q_DIR: 1}, packet 80: absent}
    within: 2
  - train: A
    mode: FS
    before: BM
    within: 2
