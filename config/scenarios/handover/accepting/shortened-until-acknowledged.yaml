format: scenario/1
name: Route information says "shortened" until west has acknowledged it
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - {drop: west > east 205, count: all, as: deaf}
  - always: east > west 221
    with: {Q_RRIMACHANGE: 3}
    as: shortened
  - close_signal: E5
  - {expect_next: east > west 221, with: {ends_at: E5}, within: 2}
  - {expect_next: east > west 221, with: {ends_at: E5}, after: 2.5, within: 4}
  - close_signal: E6
  - open_signal: E5  # longer than the last, but shorter than the one that west is known to have
  - {expect_next: east > west 221, with: {ends_at: E6}, within: 2}
  - wait: 1
  - lift: deaf
  - {expect_next: east > west 221, with: {ends_at: E6}, within: 4}
  - forbid: east > west 221
    for: 7
  - lift: shortened
  - open_signal: E6
  - do: information
    with: {has: {ends_at: E7, Q_RRIMACHANGE: 2}}
