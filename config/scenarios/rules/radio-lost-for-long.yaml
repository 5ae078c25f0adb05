format: scenario/1
name: A train whose radio returns after its session has closed gets a new one, and an authority
covers: [rules:OR-70]
lab: valley
include: [rules]

steps:
  - {do: run past, with: {place: main 0+570, speed: 10}}
  - cut_radio: A
  - train: A
    speed: 0
    within: 50
  - rbc: rbc                      # OR-70: the session has closed
    sees: A
    role: unknown
    within: 300
  - train: A
    speed: 0
    for: 10
  - restore_radio: A
  - expect: A > rbc 155
    within: 60
  - expect: rbc > A 32            # OR-70
    within: 2
  - expect: rbc > A 3             # OR-70
    with: {ends_at: main 7+000}
    within: 20
  - train: A
    mode: FS
    speed: 10
    trips: 0
    within: 20
