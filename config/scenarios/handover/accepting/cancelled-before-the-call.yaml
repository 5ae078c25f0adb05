format: scenario/1
name: A cancellation deletes a train that has not called, and the handover can begin again
covers: [handover:4.3.4.1, handover:4.3.4.2]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - send: west > east 204
  - {rbc: east, sees: A, role: unknown, within: 2}  # 4.3.4.1, 4.3.4.2
  - wait: 1
  - do: begin
