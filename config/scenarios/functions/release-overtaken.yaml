format: scenario/1
name: A shorter authority overtakes a request to shorten, whose answer comes too late to count
lab: station
include: [missions]

steps:
  - do: stand with authority
  - request_release: L5-L6
  - expect: A > rbc 137
  - level_crossing: road
    reports: open
  - expect_next: rbc > A 3
    with: {ends_at: SM}
  - train: A
    authority_ends_at: SM
    within: 1
    for: 2
  - route: L5-L6
    is: locked
    consent: refused
