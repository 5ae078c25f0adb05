format: scenario/1
name: New train data restarts the handover, and a new running number does not
covers: [handover:4.2.5.5, handover:4.2.5.6, handover:4.2.5.7]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]

steps:
  - do: start
  - do: inform
  - send: A > west 129
    with: {packet 11: {NID_OPERATIONAL: 0x9512FFFF}}
  - always: west > A 3  # 4.2.5.6
    with: {ends_at: E6, packet 131: present}
    as: unchanged
  - forbid: west > east any
    for: 6
  - rbc: west
    sees: A
    running_number: "9512"
  - lift: unchanged

  - drop: A > west 146
    count: all
    as: unheard
  - drop: east > west 205
    count: all
    as: unanswered
  - send: A > west 129
    with: {packet 11: {NID_OPERATIONAL: 0x9512FFFF, L_TRAIN: 400}}
  - forbid: west > A 3  # 4.2.5.5: not before message 8 is acknowledged
    for: 4
  - lift: unheard
  - do: cut back and cancelled  # 4.2.5.5
    with: {within: 5}
  - forbid: west > east 201  # 4.2.5.7: not before the cancellation is acknowledged
    for: 4
  - lift: unanswered
  - expect_next: west > east 201  # 4.2.5.7
    with: {packet 11: {NID_OPERATIONAL: 0x9512FFFF, L_TRAIN: 400}}
    within: 5
