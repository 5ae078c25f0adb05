format: scenario/1
name: A stop at an escape point beyond the border is negotiated through the neighbour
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
  - request_stop: E6
  - expect: east > west 224
    with: {ends_at: E6}
    within: 1
  - expect: A > west 137
    within: 1
  - expect: east > west 224
    with: {ends_at: E5}
    within: 2
  - signal: E5
    consent: granted
    shows: stop
    within: 2
  - train: A
    authority_ends_at: E5
    for: 3
