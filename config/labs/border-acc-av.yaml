# An invented lab for the accepting RBC's scenarios: the border lab, with two baseline 2 RBCs that
# follow the Italian high-speed profile. East accepts the trains.
format: lab/1
name: Border lab, baseline 2 (invented)
line: border
keys: test-keys
profile: rfi-av

rbcs:
  west: {nid_c: 256, nid_rbc: 1, m_version: 16, ports: 7911}
  east: {nid_c: 256, nid_rbc: 2, m_version: 16, ports: 7921, link_ports: [7922, 7923]}

links:
  - {caller: west, called: east}

trains:
  A: {engine: 101, start: main 3+500, to: E8}
