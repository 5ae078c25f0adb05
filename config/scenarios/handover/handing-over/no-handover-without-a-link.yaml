format: scenario/1
name: No handover begins while the RBCs have no link
covers: [handover:4.2.1.2]
lab: border-ho-rfi
include: [handing-over]

steps:
  - do: hold
  - close_signal: W4
  - train: A
    authority_ends_at: W4
    within: 20
  - cut_link: [west, east]
  - link: [west, east]
    connections: 0
    within: 20
  - forbid: west > A 3|24  # 4.2.1.2
    with: {packet 131: present}
    until: west > east 201
  - open_signal: W4
  - rbc: west
    sees: A
    handover: none
    for: 6
  - restore_link: [west, east]
  - expect: west > east 201
    within: 20
