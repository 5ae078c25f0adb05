format: scenario/1
name: A hot-box alarm applies to its own train at its own border
covers: [handover:4.3.8.2, handover:4.3.8.4, handover:4.3.8.5, handover:5.2.1.2]
lab: border-acc-av
line: border-acc-hot-box
include: [accepting]
rbcs: {west: {scripted: true}}
trains:
  A: {scripted: true}
  B: {scripted: true, engine: 102, start: relief 3+500}
  C: {scripted: true, engine: 103, start: main 2+500}

steps:
  # 4.3.8.5: without a handover, an alarm is nothing to east.
  - {detector: main near, reports: very_hot, for: C}
  - {detector: relief near, reports: hot}
  - forbid: east > west any
    for: 3
  - {rbc: east, sees: C, role: unknown}
  # 4.3.8.2, 5.2.1.2: one alarm is another train's, and the other is at another border.
  - do: pre_announce
  - do: request
    with: {gives: {ends_at: E8, packet 65: absent}}
  - {rbc: east, sees: A, hot_box: none}
  - do: pre_announce
    with: {train: B, border: 256/240}
  - do: request  # 5.2.1.2: B has passed its inspection marker, so it is slowed from the border
    with: {train: B, border: 256/240, gives: {ends_at: R6, packet 65: [{D_TSR: 0, V_TSR: 30}]}}
  # 4.3.8.4: it is for west to stop a very hot box at a marker of its own.
  - {detector: relief near, reports: very_hot, for: B}
  - always: east > west 221
    with: {NID_ENGINE: B, ends_at: R6}
    for: 2
  # 4.3.8.5: the alarm counts only as long as the handover does.
  - do: call
  - {detector: main near, reports: hot, for: A}
  - {rbc: east, sees: A, hot_box: hot, within: 2}
  - {send: west > east 204, border: 256/40}
  - {rbc: east, sees: A, handover: none, hot_box: none, within: 2}
