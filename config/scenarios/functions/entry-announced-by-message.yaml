format: scenario/1
name: Level 2 is announced in a message of its own before the entry authority
lab: transitions
variants:
  hr3: {profile: rfi-hr3, with: {order: present}}
  trri: {profile: rfi-trri, with: {order: absent}}
  from level 1:
    profile: rfi-hr3
    trains: {A: {start: level one 0+400, begins: level_1}}
    with: {order: present}

steps:
  - forbid: rbc > A 3|16
    until: rbc > A 24
    until_with: {packet 41: present}
  - expect: rbc > A 24
    with: {packet 41: {D_LEVELTR: 800, levels: [{M_LEVELTR: L2}]}}
  - forbid: rbc > A 3
    until: A > rbc 146
  - expect_next: rbc > A 3
    with: {packet 41: $order, packet 80: absent}
    within: 1
  - train: A
    mode: FS
    speed: "> 100"
    trips: 0
    within: 40
