format: scenario/1
name: A block, a marker, a shunting area and a stopped area beyond the border each cut the authority back
lab: border
line: border-functions
trains: {A: {to: N9}}

steps:
  - drive: A
    speed: 0
  - train: A
    authority_ends_at: main 8+000
    within: 20
  - wait: 2
  - set_block: east line
    to: falling
  - expect_next: west > A 3
    with: {ends_at: E6}
    within: 1
  - set_block: east line
    to: automatic
  - expect: west > A 3
    with: {ends_at: main 8+000}
    within: 1
  - close_marker: E7
    at: east
  - expect_next: west > A 3
    with: {ends_at: E7}
    within: 1
  - activate_shunting: east yard
    at: east
  - expect_next: west > A 3
    with: {ends_at: E6}
    within: 1
  - stop_area: fire
    at: east
    from: main 5+500
    to: main 5+600
  - expect_next: west > A 3
    with: {ends_at: E5}
    within: 1
