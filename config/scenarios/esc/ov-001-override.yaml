format: scenario/1
name: A train overrides at a marker at stop and passes it at 30 km/h, with no word from the RBC
covers: esc:OV_001
lab: station
include: [esc-missions]
line: esc-a-distant
interlocking: {automatic_routes: false}
trains: {A: {length: 100}}
variants:
  hr3 at a line marker:
    profile: rfi-hr3
    trains: {A: {start: main 0+320}}
    with: {first: S0-SV1, second: SV1-SV2, marker: SV2}
  af3 at a home marker:
    profile: rfi-af3
    trains: {A: {start: main 0+720}}
    with: {first: SV1-SV2, second: SV2-SV3, marker: SV3}
  srmod at a starting marker:
    profile: rfi-srmod
    trains: {A: {start: main 1+120}}
    with: {first: SV2-SV3, second: SV3-SV4, marker: SV4}

steps:
  - do: hands off
  - expect: rbc > A 24
    with: {packet 3: {V_NVSUPOVTRP: 6}}
    within: 10
  - wait: 4
  - set_route: $second
  - set_route: $first
    for: A
  - drive: A
    automatic: true
  - do: draw up to
    with: {marker: $marker}
  - train: A
    mode: FS
  - drive: A
    automatic: false
  - override: A
  - do: reports
    with: {mode: SR}
  - forbid: rbc > A any but 24
  - train: A
    past: $marker
    speed: 30
    within: 30
  - train: A
    mode: SR
    speed: 30
    trips: 0
    for: 10
