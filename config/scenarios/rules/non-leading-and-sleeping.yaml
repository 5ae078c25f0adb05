format: scenario/1
name: An engine that does not lead keeps its session, and gets no authority even if it asks
covers: [rules:OR-21]
lab: valley
include: [rules]
trains: {A: {scripted: true}}
variants:
  non-leading: {with: {mode: NL}}
  sleeping: {with: {mode: SL}}

steps:
  - forbid: rbc > A 2|3|33        # OR-21
  - do: call without train data
  - send: A > rbc 129
  - expect: rbc > A 8
    within: 2
  - send: A > rbc 136
    mode: $mode
  - wait: 2
  - send: A > rbc 132
  - wait: 5
  - rbc: rbc
    sees: A
    reason: the train is in mode
