# One RBC on an invented single-track line, under the Merano-Malles rules.
format: lab/1
name: Valley lab (invented)
line: valley
keys: test-keys
profile: merano-malles

rbcs:
  rbc: {nid_c: 256, nid_rbc: 1}

trains:
  A: {engine: 101, start: main 0+550, running_number: 9501, pause: 1}
