format: scenario/1
name: The RBC stops a train of its own accord when the interlocking is lost
covers: [rules:OR-37]
lab: valley
include: [rules]

steps:
  - {do: run past, with: {place: main 0+570, speed: 30}}
  - drive: A
    automatic: false
  - cut_interlocking: rbc
  - expect: rbc > A 16            # OR-37
    within: 2
  - expect: A > rbc 147
    within: 2
  - forbid: rbc > A 2|3|33
  - train: A
    mode: TR
    speed: 0
    within: 30
  - restore_interlocking: rbc
  - acknowledge_trip: A
  - train: A                      # OR-37: it stays until its driver acts on an order
    mode: PT
    speed: 0
    within: 2
    for: 10
