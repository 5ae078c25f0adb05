format: scenario/1
name: Losing and restoring either of two connections does not disturb a handover
lab: border
trains: {A: {start: main 3+200}}
variants:
  class D, time stamps:
    links: [{caller: west, called: east, connections: 2, service_class: D, defence: time_stamps}]
  class D, execution cycles:
    links: [{caller: west, called: east, connections: 2, service_class: D, defence: execution_cycles}]
  class A, time stamps:
    links: [{caller: west, called: east, connections: 2, service_class: A, defence: time_stamps}]
  class A, execution cycles:
    links: [{caller: west, called: east, connections: 2, service_class: A, defence: execution_cycles}]

define:
  lose and restore:
    with: {connection: 1}
    steps:
      - {link: [west, east], connections: 2, within: 10}
      - {cut_link: [west, east], connection: $connection}
      - {link: [west, east], connections: 1, within: 2}
      # Route information still gets through, and only once.
      - close_signal: E6
      - {expect_next: west > A 3, with: {ends_at: E6}, within: 3}
      - {restore_link: [west, east], connection: $connection}
      - open_signal: E6
      - {expect_next: west > A 3, with: {ends_at: E8}, within: 3}
      - {forbid: east > west 221, for: 4}

steps:
  - forbid: "* > * 204"
  - {expect: west > A 3, with: {ends_at: E8}}
  - forbid: west > east 201
  - do: lose and restore
  - {do: lose and restore, with: {connection: 2}}
  - expect: east > west 222
