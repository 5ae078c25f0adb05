format: scenario/1
name: The train gives its arrival route back, and is sent into the loop
covers: [vbts:COSMA_073]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 4+850}

steps:
  - cancel_route: O6-O7
  - cancel_route: L6-O7
  - do: reach
    with: {place: odd 5+250, speed: 40}
  - do: SHORTEN_ASK
  - do: SHORTEN_YES
  - drive: A
    speed: line
  - do: ARRIVAL_MA
    with: {to: L6, speeds: {speeds: {any: {V_STATIC: 12, Q_FRONT: 0}}}}
  - do: POINTS
    with: {points: 1}
  - train: A                          # until its rear has left the points, and beyond
    speed: "<= 60"
    for: 10
  - train: A
    past: loop 6+450
