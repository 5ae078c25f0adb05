format: scenario/1
name: Activating a shunting zone stops the train in it, which can then shunt
covers: [rules:OR-42, rules:OR-43, rules:OR-45]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains:
  A: {start: main 3+700}
  B: {engine: 102, start: main 0+550}
variants:
  FS: {with: {route: a route, mode: FS}}
  OS: {with: {route: an on sight route, mode: OS}}
  SR: {with: {route: no route, mode: SR}}
define:
  a route: [{set_route: BH-BM, for: A}]
  an on sight route: [{set_route: BH-BM, for: A, on_sight: true}]
  no route: [{route: BH-BM, is: free}]

steps:
  - {drive: B, speed: 0}
  - do: report in
  - do: $route
  - drive: A
    automatic: true
  - {train: A, mode: $mode, within: 10}
  - {train: B, mode: SR, within: 10}
  - wait: 3
  - drive: A
    automatic: false
  - forbid: rbc > B 15|16         # OR-45: it is outside the zone
  - activate_shunting: yard
    at: rbc
  - expect: rbc > A 16            # OR-43, OR-45
    within: 2
  - forbid: rbc > A 3
  - train: A
    mode: TR
    within: 2
  - acknowledge_trip: A
  - expect: rbc > A 6
    within: 2
  - expect: rbc > A 18
    within: 2
  - wait: 1
  - request_shunting: A
  - expect: A > rbc 130
  - expect: rbc > A 28            # OR-42, OR-43
    within: 2
  - expect: A > rbc 150
    with: {packet 0: {M_MODE: SH}}
    within: 2
  - do: session ends              # OR-42
