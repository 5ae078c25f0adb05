format: scenario/1
name: A cancellation ends the handover, the session and the life signs
covers: [handover:4.3.4.1, handover:4.3.4.2, handover:4.3.4.3, handover:4.3.4.4, handover:4.3.6.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - do: call
  - drop: west > east 205  # so that route information is still being repeated
  - {activate: phase east, at: east}
  - expect: west > east 205
  - send: west > east 204
    as: cancellation
  - in_any_order:
      - expect: east > west 205
        with: {T_RBCACK: cancellation.T_RBC}
        within: 2
      - expect: east > A 24  # 4.3.4.2
        with: {packet 42: {Q_RBC: 0, NID_RBC: 2}}
        within: 2
  - {rbc: east, sees: A, handover: none}  # 4.3.4.1
  - forbid: east > west any but 205  # 4.3.4.3, 4.3.4.4
  - close_signal: W4  # 4.3.6.1: no null complement now
  - send: west > east 202
  - send: A > east 156
  - {rbc: east, sees: A, role: unknown, within: 2}  # 4.3.4.2
  - send: west > east 204  # 4.3.4.3: a repeat is acknowledged
  - expect: east > west 205
    within: 2
  - wait: 12
