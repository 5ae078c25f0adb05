# One RBC on an invented line with a station, for the compatibility checks.
format: lab/1
name: Station lab (invented)
line: station
keys: test-keys

rbcs:
  rbc: {nid_c: 256, nid_rbc: 1}

trains:
  A: {engine: 101, start: main 0+550, running_number: 9501, pause: 1}
