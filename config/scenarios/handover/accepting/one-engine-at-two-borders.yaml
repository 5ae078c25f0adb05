format: scenario/1
name: An engine that is pre-announced at a second border loses its handover
lab: border
line: border-acc-hot-box
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - {send: west > east 201, border: 256/240}
  - expect: east > west 204
    with: {NID_ENGINE: A, NID_BG: 40}
    within: 2
  - {rbc: east, sees: A, role: unknown, within: 2, for: 3}
