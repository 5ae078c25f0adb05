format: scenario/1
name: A train overrides at a closed signal, and passes its balises in SR
lab: valley
include: [missions]

steps:
  - close_signal: A1
  - do: draw up to
    with: {marker: A1}
  - override: A
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR}}
  - forbid: rbc > A 3|15|16
  - train: A
    past: main 1+050
    mode: SR
    trips: 0
    within: 30
