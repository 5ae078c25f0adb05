format: scenario/1
name: A train from level 0 is handed over only once it is in level 2
covers: [handover:4.2.1.4, handover:4.2.1.5, handover:4.2.1.8, handover:7.2.2.15]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
line: border-ho-equipped
trains: {A: {start: main 1+800, begins: level_0}}

steps:
  - forbid: west > east 201  # 4.2.1.4
    until: A > west 136
    until_with: {packet 0: {M_LEVEL: L2}}
  - always: west > A 3  # 4.2.1.8: no further than the last marker
    with: {ends_at: W4, packet 131: absent}
    until: A > west 136
    until_with: {packet 0: {M_LEVEL: L2}}
  - expect: west > A 3
    with: {packet 41: {levels: [{M_LEVELTR: L2}]}}
  - expect: A > west 136
    with: {packet 0: {M_LEVEL: L2}}
  - in_any_order:
      - expect: west > east 201  # 4.2.1.5
        with: {M_MODE: FS}
        within: 2
      - expect: west > A 3  # 4.2.1.8
        with: {ends_at: main 4+000, packet 41: present, packet 131: present}
        within: 2
      - expect_next: west > east 202  # 7.2.2.15: our own part has a packet 41
        with: {Q_REMAINLEVELTRANSITION: 0}
        within: 3
