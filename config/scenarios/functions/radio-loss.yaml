format: scenario/1
name: A train carries on in its session after a short radio loss, and in a new one after a long one
lab: station
include: [missions]
options: {national_values: {contact_time: 10}, session: {keep_alive: 4}}

steps:
  - do: run past
    with: {place: main 0+700, speed: 30}
  - forbid: A > rbc 155
    as: same session
  - cut_radio: A
  - train: A
    speed: 0
    mode: FS
    within: 30
  - restore_radio: A
  - expect: rbc > A 3
    within: 30
  - train: A
    speed: 30
    within: 20
  - cut_radio: A
  - wait: 305
  - lift: same session
  - rbc: rbc
    sees: A
    role: unknown
  - restore_radio: A
  - expect: A > rbc 155
  - expect: rbc > A 3
    within: 20
  - train: A
    mode: FS
    trips: 0
    within: 2
