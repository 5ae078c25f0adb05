format: scenario/1
name: The exit is announced and made on the move, at the speed that the border signal allows
description: The border is at 7+000, 1100 m past balise group 60.
covers: [rules:OR-50]
lab: valley
include: [rules]
trains: {A: {start: main 6+300}}

steps:
  - forbid: rbc > A 15|16
  - drive: A
    speed: 0
  - expect: rbc > A 3             # OR-50: at most the 120 km/h of the line beyond
    with:
      NID_LRBG: 256/60
      ends_at: main 7+000
      packet 15: {V_EMA: 24}
      packet 41: {D_LEVELTR: 1100, levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: "> 0"}]}
    within: 20
  - wait: 2
  - set_aspect: OUT
    speed: 60
  - expect_next: rbc > A 3        # OR-50
    with: {ends_at: main 7+000, packet 15: {V_EMA: 12}}
    within: 2
  - drive: A
    speed: line
  - train: A
    level: NTC
    within: 90
  - train: A                      # OR-50
    mode: SN
    speed: 50..62
    trips: 0
