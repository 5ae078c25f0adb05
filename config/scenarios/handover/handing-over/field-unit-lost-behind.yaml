format: scenario/1
name: Losing the field unit before the border leaves a train in the last section alone
covers: [handover:4.2.7.6]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
description: The interlocking then holds every signal of ours at stop, but for the last.
trains: {A: {start: main 2+850}}

steps:
  - do: inform
  - train: A
    past: main 3+020
    within: 60
  - forbid: west > east 204  # 4.2.7.6
  - forbid: west > A 15|16
  - close_signal: W1
  - close_signal: W2
  - close_signal: W3
  - train: A
    authority_ends_at: E6
    for: 12
