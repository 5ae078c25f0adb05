format: scenario/1
name: A border takes non-leading engines beside a leading one, but no second leading engine
lab: border
include: [accepting]
rbcs: {west: {scripted: true}}
trains:
  A: {scripted: true}
  B: {scripted: true, engine: 102, start: main 2+300}
  C: {scripted: true, engine: 103, start: main 1+500}

steps:
  - forbid: east > west 204
    as: no conflict
  - do: pre_announce
    with: {train: B, mode: NL}
  - do: begin
  - {rbc: east, sees: B, role: approaching, handover: west}
  - lift: no conflict
  - {send: west > east 201, about: C}
  - in_any_order:
      - {expect: east > west 204, with: {NID_ENGINE: A}, within: 2}
      - {expect: east > west 204, with: {NID_ENGINE: B}, within: 2}
  - {rbc: east, sees: A, role: unknown, within: 2}
  - {rbc: east, sees: B, role: unknown}
  - {rbc: east, sees: C, role: unknown}
