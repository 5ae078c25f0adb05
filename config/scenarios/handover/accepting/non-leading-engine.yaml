format: scenario/1
name: A non-leading engine is taken over without train data or an authority
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains:
  A: {scripted: true}
  B: {scripted: true, engine: 102, start: main 2+300}

steps:
  - forbid: east > west 204
  - forbid: east > B 2|3|33
  - do: begin
  - send: west > east 201
    about: B
    with: {M_MODE: NL, Q_MASTERENGINE: 1, NID_ENGINE_MASTER: A}
  - {rbc: east, sees: B, role: approaching, within: 2}
  - send: B > east 155
  - send: B > east 159
  - {send: B > east 136, at: main 4+020, mode: NL}
  - expect: east > west 222
    with: {NID_ENGINE: B}
    within: 3
  - {rbc: east, sees: B, role: supervised, for: 3}
