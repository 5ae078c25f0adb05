# Three RBCs on an invented line, each a neighbour of both others.
format: lab/1
name: Three areas
line: three-areas
keys: test-keys

rbcs:
  west: {nid_c: 256, nid_rbc: 1, ports: 7911}
  middle: {nid_c: 256, nid_rbc: 2, ports: 7921, link_ports: 7922}
  east: {nid_c: 256, nid_rbc: 3, ports: 7931, link_ports: 7932}

links:
  - {caller: west, called: middle}
  - {caller: middle, called: east}
  - {caller: west, called: east}

trains:
  Up: {engine: 1, start: up 2+100, to: U8}
  Down: {engine: 2, start: down 4+500, to: D7}
  Branch: {engine: 3, start: branch 2+700, to: U7}
