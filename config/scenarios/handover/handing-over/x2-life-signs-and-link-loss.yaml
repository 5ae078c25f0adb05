format: scenario/1
name: In X=2 silence or a lost link ends the handover without a cancellation
lab: border
rbcs: {east: {scripted: true}}
trains: {A: {radios: 1}}
include: [handing-over]

steps:
  - forbid: west > east 204
  - do: hold and inform
  - expect: west > east 223  # we give life signs too, for the link and not for a train
    with: {NID_ENGINE: absent}
    within: 7
  - expect: east > west 223
  - wait: 1
  - drop: east > west 223
    count: all
    as: silent
  - expect_next: west > A 3  # 15 s after the last one
    with: {ends_at: main 4+000, packet 131: absent}
    after: 12
    within: 16
  - lift: silent
  - do: inform
  - cut_link: [west, east]
  - expect_next: west > A 3
    with: {ends_at: main 4+000, packet 131: absent}
    within: 5
  - restore_link: [west, east]
  - do: inform
