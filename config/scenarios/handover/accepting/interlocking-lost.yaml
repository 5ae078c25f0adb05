format: scenario/1
name: Without its interlocking, east takes the route back and keeps the handover
covers: [handover:4.3.2.33, handover:4.3.7.1, handover:4.3.7.2, handover:4.3.7.3]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - forbid: east > west 204  # 4.3.7.3
  - forbid: east > A 16  # 4.3.2.33
  - do: begin
  - do: call
  - cut_interlocking: east
  - do: null_complement  # 4.3.7.1
  - {rbc: east, sees: A, role: approaching, handover: west, for: 20}  # 4.3.7.3
  - occupy: e7
  - restore_interlocking: east
  - do: information  # 4.3.7.2: as the track is now, not as it was
    with: {has: {ends_at: E6, Q_RRIMACHANGE: 2}}
