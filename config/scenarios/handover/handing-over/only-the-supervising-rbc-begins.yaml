format: scenario/1
name: An RBC that only expects a train does not hand it on
covers: [handover:4.2.1.1]
lab: border-ho-rfi
line: border-ho-two-borders
rbcs:
  far: {nid_c: 256, nid_rbc: 3, m_version: 16, ports: 7931, link_ports: 7932}
links:
  - {caller: west, called: east}
  - {caller: east, called: far}
trains: {A: {start: main 3+850, to: F8, radios: 2}}

steps:
  - forbid: east > far 201  # 4.2.1.1
    until: east > west 222
  - expect: east > west 221
    with: {ends_at: E6}
  - expect: east > west 222
  - expect: east > far 201
    with: {NID_ENGINE: A, NID_BG: 60}
    within: 3
