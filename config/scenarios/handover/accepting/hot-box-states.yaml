format: scenario/1
name: Each hot-box state from before the border shapes the route information
covers:
  [handover:4.3.8.1, handover:4.3.8.2, handover:4.3.8.3, handover:4.3.8.4,
   handover:4.3.8.6, handover:5.2.1.1]
lab: border-acc-av
line: border-acc-hot-box
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:  # 4.3.8.6
  FS: {with: {mode: FS}}
  OS: {with: {mode: OS}}
  TR: {with: {mode: TR}}
define:
  slowed:  # to 150 km/h, from the inspection marker E6
    with: {by: hot}
    steps:
      - {detector: main near, reports: $by, for: A}
      - do: information
        with: {has: {ends_at: E7, packet 65: [{D_TSR: 1950, V_TSR: 30}]}}
      - {rbc: east, sees: A, hot_box: $by}  # 4.3.8.2
      - {detector: main near, reports: none, for: A}
      - do: information
        with: {has: {packet 65: absent, packet 66: 1}}

steps:
  - {detector: main far, reports: very_hot, for: A}  # 5.2.1.1: only the last detector counts
  - do: begin
    with: {mode: $mode}
  - {rbc: east, sees: A, hot_box: none}
  # 4.3.8.1, 4.3.8.3, 4.3.8.4
  - {do: slowed, with: {by: hot}}
  - {do: slowed, with: {by: degraded}}
  - {do: slowed, with: {by: excluded}}
  - {detector: main near, reports: very_hot, for: A}
  - do: information
    with: {has: {ends_at: E6, Q_RRIMACHANGE: 3}}
