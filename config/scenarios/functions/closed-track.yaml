format: scenario/1
name: An authority ends short of track out of service, and at a marker that the operator has closed
lab: station
include: [missions]

steps:
  - do: stand with authority
  - take_out_of_service: t6
  - expect_next: rbc > A 3
    with: {ends_at: L5}
    within: 1
  - close_marker: H
    at: rbc
  - expect_next: rbc > A 3
    with: {ends_at: H}
    within: 1
  - return_to_service: t6
  - reopen_marker: H
    at: rbc
  - expect: rbc > A 3
    with: {ends_at: END}
    within: 1
