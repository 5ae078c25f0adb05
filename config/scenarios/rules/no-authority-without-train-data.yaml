format: scenario/1
name: A train gets no authority until its data is known
covers: [rules:OR-04]
lab: valley
include: [rules]
trains: {A: {scripted: true}}

steps:
  - do: call without train data
  - send: A > rbc 132
  - forbid: rbc > A 2|3|33        # OR-04
    for: 5
  - send: A > rbc 129
  - expect: rbc > A 8
    within: 2
  - send: A > rbc 132
  - expect: rbc > A 3
    within: 2
