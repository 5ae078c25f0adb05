# An invented lab for the scenarios of the handing-over RBC: the border line, with two baseline 2
# RBCs under the Italian profile. The train has one radio, as a scripted neighbour takes no calls.
format: lab/1
name: Border lab, baseline 2 (invented)
line: border
keys: test-keys
profile: rfi-av

rbcs:
  west: {nid_c: 256, nid_rbc: 1, m_version: 16, ports: 7911}
  east: {nid_c: 256, nid_rbc: 2, m_version: 16, ports: 7921, link_ports: 7922}

links:
  - {caller: west, called: east}

trains:
  A: {engine: 101, start: main 2+500, to: E8, radios: 1}
