format: scenario/1
name: A train is handed over wrong line, against the nominal direction of every balise group
lab: demo
trains:
  A: {engine: 1, start: up 2+790, via: W15, to: E5}

steps:
  - expect: west > east 201
    with: {NID_BG: 209}
  - expect: east > west 221
    with: {packet 15: {Q_DIR: 0}, packet 5: {links: {first: {NID_BG: 208, Q_LINKORIENTATION: 0}}}}
  - expect: east > west 222
    within: 200
  - expect: east > A 3
    with: {packet 15: {Q_DIR: 0}}
  - {train: A, obeys: east, trips: 0}
