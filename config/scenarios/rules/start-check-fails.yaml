format: scenario/1
name: A failed check for Staff Responsible is told to the driver, who checks the data and starts
covers: [rules:OR-17]
lab: valley
include: [rules]
trains: {A: {start: main 3+500, position: unknown, running_number: 9510}}
variants:
  the driver was wrong: {with: {remedy: correct the train}}
  the driver was right: {with: {remedy: correct traffic management}}
define:
  correct the train: [{enter_train_data: A, running_number: 9501}]
  correct traffic management: [{describe_train: berth, running_number: 9510}]

steps:
  - do: hands off
  - describe_train: berth
    running_number: 9501
  - forbid: rbc > A 2|3|33
    until: A > rbc 132
  - expect: rbc > A 24            # OR-17
    with: {packet 72: {text: Verifica SR negativa}}
    within: 20
  - train: A
    shows: Verifica SR negativa
    within: 2
  - confirm_text: A
  - do: $remedy
  - wait: 3
  - press_start: A
  - expect: A > rbc 132
  - expect: rbc > A 2             # OR-17
    with: {D_SR: 32767}
    within: 2
