format: scenario/1
name: The open line is given in either direction, but only the way that its block is set
covers: [rules:OR-02]
lab: valley
include: [rules]
variants:
  rising: {with: {against: falling, along: rising, station: A1, beyond: BH}}
  falling:
    trains: {A: {start: main 3+400, facing: falling}}
    with: {against: rising, along: falling, station: BW, beyond: AEND}

steps:
  - close_signal: BH
  - set_block: A-B
    to: $against
  - drive: A
    speed: 0
  - expect_next: rbc > A 3        # OR-02: it stays in the station
    with: {ends_at: $station}
    within: 20
  - always: rbc > A 3
    with: {ends_at: $station}
    for: 5
  - set_block: A-B
    to: $along
  - expect: rbc > A 3             # OR-02
    with: {ends_at: $beyond}
    within: 2
  - wait: 1
  - set_block: A-B
    to: neither
  - {do: authority now ends, with: {at: $station}}
