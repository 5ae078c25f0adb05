format: scenario/1
name: A train overrides at a marker, and the RBC follows it in SR to its next authority
covers: [rules:OR-31]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+820}}
variants:
  from FS: {with: {on_sight: false, mode: FS}}
  from OS: {with: {on_sight: true, mode: OS}}

steps:
  - do: report in
  - set_route: A0-A1
    for: A
    on_sight: $on_sight
  - drive: A
    automatic: true
  - {do: draw up to, with: {marker: A1}}
  - train: A
    mode: $mode
  - do: override
  - forbid: rbc > A 15|16         # OR-31: the old end of authority is not enforced
  - forbid: rbc > A 3
    as: old authority
  - train: A
    mode: SR
    past: main 1+250
    within: 90
  - set_route: A1-V2
    for: A
  - set_route: V2-BH
  - train: A
    past: main 1+850
    within: 120
  - lift: old authority
  - expect: rbc > A 3             # OR-31: the RBC still knows where it is
    with: {ends_at: BH}
    within: 10
  - train: A
    mode: FS
    trips: 0
    within: 2
