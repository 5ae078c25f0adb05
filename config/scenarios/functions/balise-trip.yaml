format: scenario/1
name: A balise trips a train in SR at a marker, and it restarts in SR
lab: station
profile: rfi-ltcl
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+550}}

steps:
  - expect: rbc > A 2
  - train: A
    speed: 10
    past: main 3+700
    within: 90
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: TR}}
  - expect: rbc > A 6
  - expect: rbc > A 2
  - train: A
    mode: SR
    speed: 30
    trips: 1
    within: 30
