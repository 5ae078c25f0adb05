# Two RBCs and three simulated trains on an invented line.
format: lab/1
name: Demo lab

# A path from this file, or the name of a file that ships with the package.
line: demo
profile: demo
keys: test-keys

rbcs:
  west:
    nid_c: 256
    nid_rbc: 1
    m_version: 33
    host: 127.0.0.1  # where trains and neighbours reach it
    bind: 127.0.0.1  # 0.0.0.0 lets other machines in
    ports: [7911, 30993]  # for trains: the standard port, and that of the on-board cesarBLG/ETCS
    max_trains: 200
  east:
    nid_c: 256
    nid_rbc: 2
    m_version: 33
    host: 127.0.0.1
    bind: 127.0.0.1
    ports: 7921
    link_ports: 7922  # for neighbours that call it
    max_trains: 200

links:
  - {caller: west, called: east}

interlocking:
  adapter: simulated

trains:
  IC 501:
    engine: 501
    start: up 0+350  # of its front
    position: unknown
    to: E11
    repeat: true
  IC 502:
    engine: 502
    start: down 11+500
    to: W10
    repeat: true
  RE 4711:
    engine: 4711
    start: west loop 1+650
    length: 120
    departs: 110  # seconds after the lab starts
    to: E9
    repeat: true
