format: scenario/1
name: No authority leads on to a block that is set the other way
lab: valley
include: [missions]
variants:
  rising: {with: {wrong: falling, right: rising, short: A1, long: BH}}
  falling:
    trains: {A: {start: main 3+400, facing: falling}}
    with: {wrong: rising, right: falling, short: BW, long: AEND}

steps:
  - close_signal: BH
  - set_block: A-B
    to: $wrong
  - do: stand with authority
  - train: A
    authority_ends_at: $short
  - set_block: A-B
    to: $right
  - expect: rbc > A 3
    with: {ends_at: $long}
    within: 1
  - set_block: A-B
    to: neither
  - expect_next: rbc > A 3
    with: {ends_at: $short}
    within: 1
