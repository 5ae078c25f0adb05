format: scenario/1
name: An emergency stop overtakes the messages that wait to be sent
description: Each message needs a time stamp of its own, so a burst of texts forms a queue.
covers: [rules:OR-09]
lab: valley
include: [rules]

steps:
  - do: stand with authority
  - {send_text: one, to: A, at: rbc}
  - {send_text: two, to: A, at: rbc}
  - {send_text: three, to: A, at: rbc}
  - {send_text: four, to: A, at: rbc}
  - {send_text: five, to: A, at: rbc}
  - {send_text: last, to: A, at: rbc}
  - stop_train: A
    at: rbc
  - expect: rbc > A 16
    within: 2
  - expect: rbc > A 24            # OR-09: queued before the stop, and sent after it
    with: {packet 72: {text: last}}
    within: 2
