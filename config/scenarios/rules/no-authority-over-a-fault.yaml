format: scenario/1
name: No authority leads over failed points or an open crossing, and the train goes on in SR
covers: [rules:OR-24]
lab: valley
include: [rules]
variants:
  points:
    trains: {A: {start: main 2+820}}
    with: {fault: points fail, marker: BH, beyond: main 3+110}
  level crossing:
    trains: {A: {start: main 1+820}}
    with: {fault: crossing opens, marker: V2, beyond: main 2+210}
define:
  points fail: [{fail_points: "1"}]
  crossing opens: [{level_crossing: road, reports: open}]

steps:
  - do: stand with authority
  - do: $fault
  - {do: authority now ends, with: {at: $marker}}
  - always: rbc > A 3             # OR-24: not even On Sight, and not from the window
    with: {ends_at: $marker, packet 80: absent}
  - {do: draw up to, with: {marker: $marker}}
  - request_authority: A
  - wait: 2
  - do: override
  - forbid: rbc > A 3|15|16       # OR-24
  - train: A
    mode: SR
    past: $beyond
    trips: 0
    within: 90
