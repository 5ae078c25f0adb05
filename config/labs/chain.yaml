# Three RBCs in a row on an invented line: the lab of docker-compose.yml. After a change to its
# RBCs or to the files that it names, run
#   rbc compose config/labs/chain.yaml --output docker-compose.yml
format: lab/1
name: Chain of three RBCs
line: ../lines/chain.yaml
keys: test-keys.yaml

rbcs:
  west: {nid_c: 256, nid_rbc: 1, ports: [7911, 30993]}
  middle: {nid_c: 256, nid_rbc: 2, ports: 7921, link_ports: 7922}
  east: {nid_c: 256, nid_rbc: 3, ports: 7931, link_ports: 7932}

links:
  - {caller: west, called: middle}
  - {caller: middle, called: east}

trains:
  Up:
    engine: 1
    start: up 0+250
    to: U5
    <<: &shuttle {length: 100, acceleration: 1, deceleration: 1.5, repeat: true}
  Down:
    engine: 2
    start: down 2+950
    to: D5
    <<: *shuttle
