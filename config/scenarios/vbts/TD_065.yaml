format: scenario/1
name: A non-stopping area bars an authority On Sight, and is sent with one in Full Supervision
covers: [vbts:TD_065]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - occupy: o4b
  - set_route: O3-O4
    on_sight: true
  - do: reach
  - activate: viaduct
    at: rbc
  - always: rbc > A 3
    with: {ends_at: O3}
    as: barred
  - train: A
    past: odd 3+900
    speed: 0
    within: 120
  - expect: A > rbc 132
  - wait: 1
  - rbc: rbc
    sees: A
    reason: has a non-stopping area
  - lift: barred
  - vacate: o4b
  - cancel_route: O3-O4
  - set_route: O3-O4
  - expect: A > rbc 132
  - expect_next: rbc > A 3
    with:
      M_ACK: 1
      ends_at: O6
      packet 80: absent
      packet 68: {conditions: [{M_TRACKCOND: 0, D_TRACKCOND: 650, L_TRACKCOND: 200}]}
      packet 44/6: present
    within: 1
  - do: reach
    with: {place: odd 4+850}
  - deactivate: viaduct
    at: rbc
  - forbid: rbc > A 3|24
    with: {M_ACK: 1}
    for: 4
