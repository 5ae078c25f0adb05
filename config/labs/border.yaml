# The lab of the handover scenarios: two RBCs on an invented line, and one train 1.5 km before the
# border between them.
format: lab/1
name: Border lab
line: border
keys: test-keys

rbcs:
  west: {nid_c: 256, nid_rbc: 1, ports: 7911}
  east: {nid_c: 256, nid_rbc: 2, ports: 7921, link_ports: [7922, 7923]}

links:
  - {caller: west, called: east}

trains:
  A: {engine: 101, start: main 2+500, to: E8}
