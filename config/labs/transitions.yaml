# One RBC on an invented line with level transitions. The train comes from the national system.
format: lab/1
name: Transitions lab (invented)
line: transitions
keys: test-keys

rbcs:
  rbc: {nid_c: 256, nid_rbc: 1}

trains:
  A: {engine: 101, start: main 0+400, begins: national, running_number: 9501, pause: 1}
