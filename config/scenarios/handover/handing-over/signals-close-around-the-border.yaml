format: scenario/1
name: Signals close on both sides of the border, the neighbour's first
covers: [handover:4.2.6.5, handover:4.2.7.4, handover:4.2.7.8]
lab: border-ho-rfi
include: [handing-over]
description: >
  This is what an RBC sees of an emergency closure of the line, of a lost link between the two
  interlockings, and of a lost link to the field unit beyond the border.

steps:
  - do: hold until authorised across
  - forbid: west > east 204
    as: only shortened
  - close_signal: E5
  - expect: west > A 3
    with: {ends_at: E5}
    within: 3
  - wait: 2
  - lift: only shortened
  - close_signal: W4
  - do: cut back and cancelled  # 4.2.6.5, 4.2.7.4, 4.2.7.8
    with: {to: W4}
  - forbid: west > east 201
    for: 5
