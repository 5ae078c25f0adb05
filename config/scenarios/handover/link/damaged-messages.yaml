format: scenario/1
name: Damaged, repeated and overtaken messages between RBCs are never acted on
lab: border
trains: {A: {start: main 3+100}}

steps:
  - forbid: "* > * 204"
  - corrupt: west > east 201
  - expect: west > east 201
  - expect: west > east 201
    after: 2.5
  - {expect: west > A 3, with: {ends_at: E8}}
  - wait: 1

  # An extension is overtaken by the shortening that follows it.
  - close_signal: E6
  - {expect: west > A 3, with: {ends_at: E6}}
  - reorder: east > west 221
  - open_signal: E6
  - {expect: east > west 221, with: {ends_at: E8}}
  - close_signal: E5
  - {expect_next: west > A 3, with: {ends_at: E5}, within: 3}
  - {forbid: west > A 3, with: {ends_at: E8}, for: 5}

  # An extension comes a second time, after it has been taken back.
  - repeat: east > west 221
    by: 4
  - open_signal: E5
  - {expect: west > A 3, with: {ends_at: E8}, within: 3}
  - close_signal: E5
  - {expect: west > A 3, with: {ends_at: E5}, within: 3}
  - {forbid: west > A 3, with: {ends_at: E8}, for: 6}
