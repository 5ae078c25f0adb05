format: scenario/1
name: A train that two detectors fail to read is slowed until the next one has inspected it
lab: valley
include: [missions]
trains: {A: {start: main 0+920}}

steps:
  - detector: first
    reports: excluded
  - display: rbc
    detector: first
    is: excluded
  - forbid: rbc > A 3
    with: {packet 65: present}
    as: one is not enough
  - do: run past
    with: {place: main 2+550}
  - lift: one is not enough
  - detector: second
    reports: degraded
    for: A
  - expect: rbc > A 3
    with: {NID_LRBG: 256/25, packet 65: {V_TSR: 14, D_TSR: 1350}}
    within: 2
  - expect: rbc > A 3
    with: {NID_LRBG: 256/39, packet 65: {V_TSR: 14, D_TSR: 0, L_TSR: 2100}}  # from BM to V6
