format: scenario/1
name: With the border signal at stop the authority ends there, and it takes an override to leave
covers: [rules:OR-51]
lab: valley
include: [rules]
trains: {A: {start: main 6+820}}

steps:
  - close_signal: OUT
  - always: rbc > A 3             # OR-51
    with: {ends_at: OUT, packet 15: {V_EMA: 0}}
  - {do: draw up to, with: {marker: OUT}}
  - train: A
    speed: 0
    mode: FS
    before: OUT
    for: 5
  - forbid: rbc > A 15|16
  - do: override
  - train: A                      # OR-51
    mode: SN
    trips: 0
    within: 40
