format: scenario/1
name: A request without further limits, and an acknowledgement of 16 octets, are understood
lab: border
include: [accepting]
trains: {A: {scripted: true}}
rbcs: {west: {scripted: true, m_version: 16}}

steps:
  - forbid: east > west 204
  - {activate: phase east, at: east}
  - do: pre_announce
  - drop: west > east 205
  - send: west > east 202
    with: {N_REMAINEOAINTERVALS: 2, Q_ADDRESTRICTIONS: 0}
  - expect_next: east > west 221  # a limit that is left out is no limit of 0
    with: {ends_at: E6, packet 68: present, packet 5: {links: {count: 2}}}
    within: 2
  - expect: west > east 205
  - send: west > east 205  # the header alone: from 256/1, engine 101 at 256/40, T_RBC 100000
    hex: cd0410000040001950000a000061a800
  - forbid: east > west 221
    for: 7
