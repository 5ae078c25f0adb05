format: scenario/1
name: In X=2 route information ends with the link, so nobody has to take it back afterwards
lab: border
include: [handing-over]

steps:
  - do: hold until authorised across
  - cut_link: [west, east]
  - wait: 1
  - close_signal: W4
  - restore_link: [west, east]
  - link: [west, east]
    connections: 1
    within: 30
  - wait: 10
  - occupy: e7
  - forbid: east > west 221
    for: 3
  - train: A
    authority_ends_at: W4
