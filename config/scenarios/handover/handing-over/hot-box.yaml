format: scenario/1
name: A hot-box alarm is ours to act on only if the train is inspected in our area
covers: [handover:4.2.8.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]
line: border-ho-equipped

steps:
  - do: start
  - do: inform
  - forbid: west > east 204  # 4.2.8.1: the inspection at E5 is the neighbour's concern
    as: kept
  - always: west > A 3
    with: {ends_at: E6, packet 65: absent}
    as: unchanged
  - send: A > west 136
    at: main 2+850
  - wait: 2
  - detector: for east
    reports: very_hot
    for: A
  - wait: 4
  - send: A > west 136
    at: main 3+450
  - wait: 2
  - lift: kept
  - lift: unchanged
  - detector: for west
    reports: very_hot
    for: A
  - do: cut back and cancelled  # 4.2.8.1
    with: {to: W4}
