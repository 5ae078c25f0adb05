# One RBC on an invented line with a tunnel.
format: lab/1
name: Tunnel lab (invented)
line: tunnel
keys: test-keys

rbcs:
  rbc: {nid_c: 256, nid_rbc: 1}

trains:
  A: {engine: 101, start: main 0+550, max_speed: 250, running_number: 9501, pause: 1}
