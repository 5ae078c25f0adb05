format: scenario/1
name: With no route Start brings Staff Responsible, and a text gives leave up to the first marker
covers: [rules:OR-14, rules:OR-18]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+800}}

steps:
  - forbid: rbc > A 3|33
  - do: report in
  - press_start: A
  - expect: A > rbc 132
  - expect_next: rbc > A 2        # OR-14
    with: {D_SR: 32767}
    within: 2
  - wait: 1
  - send_text: Istruzione europea 7, punto 7.10
    to: A
    at: rbc
  - expect: rbc > A 24            # OR-18
    with: {packet 72: {text: "Istruzione europea 7, punto 7.10"}}
    within: 2
  - train: A
    mode: SR
    shows: Istruzione europea 7, punto 7.10
    within: 2
  - confirm_text: A
  - drive: A
    speed: line
  - train: A                      # OR-18: the leave ends at A1
    mode: TR
    past: A1
    before: main 1+000
    within: 90
