format: scenario/1
name: An unexpected occupation cuts the authority back, and a train that is too near trips
description: Section v3 begins at 2+000. The stop lies 50 m before it, at V2.
covers: [rules:OR-38]
lab: valley
include: [rules]
trains: {A: {start: main 1+520}}
variants:
  in time: {with: {place: main 1+700, speed: 40, outcome: stops}}
  too near: {with: {place: main 1+850, speed: line, outcome: overruns}}
define:
  stops: [{train: A, speed: 0, mode: FS, before: V2, trips: 0, within: 60}]
  overruns: [{train: A, mode: TR, past: V2, within: 20}]

steps:
  - {do: run past, with: {place: $place, speed: $speed}}
  - forbid: rbc > A 16
  - occupy: v3
  - expect: rbc > A 15            # OR-38
    with: {NID_LRBG: 256/15, D_EMERGENCYSTOP: 450}
    as: stop
    within: 2
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 0}
    within: 2
  - train: A
    authority_ends_at: V2
  - do: $outcome                  # OR-38
