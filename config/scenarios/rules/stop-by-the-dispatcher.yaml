format: scenario/1
name: The dispatcher's stop trips the train, which restarts only once it is revoked
covers: [rules:OR-36, rules:OR-37]
lab: valley
include: [rules]
variants:
  with a route:
    with: {change: nothing changes, answer: rbc > A 3, other: rbc > A 2, mode: FS}
  without one:
    with: {change: the track is closed, answer: rbc > A 2, other: rbc > A 3, mode: SR}
define:
  nothing changes: [{wait: 1}]
  the track is closed: [{take_out_of_service: a1}]

steps:
  - {do: run past, with: {place: main 0+570, speed: 30}}
  - drive: A
    automatic: false
  - stop_train: A
    at: rbc
  - expect: rbc > A 16            # OR-37
    as: stop
    within: 2
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM}
    within: 2
  - forbid: rbc > A 2|3|18|33     # OR-37
    as: held
  - forbid: rbc > A 6
    until: A > rbc 136
    until_with: {packet 0: {M_MODE: PT}}
  - train: A
    mode: TR
    speed: 0
    within: 30
  - acknowledge_trip: A
  - expect: rbc > A 6             # OR-36
    within: 2
  - do: $change
  - wait: 10
  - lift: held
  - forbid: rbc > A 2|3|33        # OR-36: nothing before Start
    until: A > rbc 132
  - revoke_stop: A
    at: rbc
  - expect: rbc > A 18
    with: {NID_EM: stop.NID_EM}
    within: 2
  - wait: 3
  - press_start: A
  - forbid: $other
  - expect: $answer               # OR-36
    within: 2
  - train: A
    mode: $mode
    within: 2
