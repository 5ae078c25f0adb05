format: scenario/1
name: A train whose entry is not cancelled in time gets an emergency stop
lab: pilot
trains:
  A: {start: odd 0+600, begins: national, reader: true}
variants:
  the order is lost: {with: {place: odd 1+400, first: 24}}
  it is too near the signal: {with: {place: odd 1+850, first: 16}}

steps:
  - drive: A
    speed: 60
  - train: A
    past: $place
    level_ahead: L2
    within: 120
  - request_authority: A              # so that its position is known
  - wait: 0.2
  - drop: rbc > A 24
    with: {packet 41: present}
    count: all
  - stop_train: A
    at: rbc
  - expect_next: rbc > A $first
    within: 1
  - train: A
    mode: TR | PT
    before: odd 2+050
    within: 60
