format: scenario/1
name: East takes the train over when its max safe front end has passed the border
covers:
  [handover:4.3.3.1, handover:4.3.3.2, handover:4.3.3.3, handover:4.3.3.4,
   handover:4.3.3.5, handover:4.3.3.7, handover:4.3.3.8, handover:7.5.1.1,
   handover:7.5.2.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}

steps:
  - do: begin
  - do: call
  - {rbc: east, sees: A, role: approaching, handover: west}  # 4.3.3.8
  # 4.3.3.2: the doubt is 10 m, so this is 5 m short. West's announcement decides nothing.
  - forbid: east > west 222
    as: too early
  - send: A > east 136
    at: main 3+985
  - send: west > east 203
  - wait: 3
  - {rbc: east, sees: A, role: approaching}
  - lift: too early
  - send: A > east 136  # 4.3.3.2: only the max safe front end is past
    at: main 3+995
  - in_any_order:
      - expect: east > west 222  # 4.3.3.3, 7.5.1.1, 7.5.2.1
        with: {NID_C: 256, NID_RBC: 2, NID_ENGINE: A, NID_C_BG: 256, NID_BG: 40, M_ACK: 0}
        within: 2
      - expect: east > A 3|33  # 4.3.3.4
        with: {ends_at: E8}
        within: 2
  - {rbc: east, sees: A, role: supervised, handover: none}  # 4.3.3.1, 4.3.3.7
  # 4.3.3.5: nothing more about this train. A life sign of X=2 names none.
  - {activate: phase east, at: east}
  - forbid: east > west any
    with: {NID_ENGINE: A}
    for: 12
