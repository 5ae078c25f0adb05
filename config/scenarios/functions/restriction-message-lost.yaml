format: scenario/1
name: An authority waits for a restriction whose message is lost, and a shorter one carries it
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - close_signal: O4
  - do: stand past
    with: {place: odd 3+020}
  - drop: rbc > A 24
    with: {packet 65: present}
    count: all
    as: loss
  - set_tsr: beyond
    at: rbc
    from: odd 5+200
    to: odd 5+400
    speed: 40
  - open_signal: O4
  - request_authority: A
  - always: rbc > A 3
    with: {ends_at: O4}
    for: 7
  - lift: loss
  - do: MA
    with: {ends_at: O5, within: 4}
  - train: A
    restrictions: [40]

  - drop: rbc > A 24
    with: {packet 65: present}
    count: all
  - set_tsr: within
    at: rbc
    from: odd 3+500
    to: odd 3+600
    speed: 20
  - close_signal: O3
  - expect_next: rbc > A 3
    with: {ends_at: O3, packet 65: [{V_TSR: 4}]}
    within: 1
