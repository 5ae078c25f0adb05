format: scenario/1
name: Staff Responsible gives way to an authority only in a marker's window
covers: [rules:OR-26, rules:OR-27]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
variants:
  starting marker:
    trains: {A: {start: main 0+750}}
    with:
      {under: A0-A1, ahead: A1-V2, window: main 0+850, marker: A1, end: V2, on_sight: false,
       profile: absent, mode: FS}
  section marker:
    trains: {A: {start: main 1+750}}
    with:
      {under: A1-V2, ahead: V2-BH, window: main 1+850, marker: V2, end: BH, on_sight: false,
       profile: absent, mode: FS}
  home marker:
    trains: {A: {start: main 2+750}}
    with:
      {under: V2-BH, ahead: BH-BM, window: main 2+850, marker: BH, end: BM, on_sight: false,
       profile: absent, mode: FS}
  on sight beyond:
    trains: {A: {start: main 1+750}}
    with:
      {under: A1-V2, ahead: V2-BH, window: main 1+850, marker: V2, end: BH, on_sight: true,
       profile: {modes: [{M_MAMODE: 0, L_MAMODE: 1000}]}, mode: OS}

steps:
  - drive: A
    speed: 0
  - expect: rbc > A 2
    within: 20
  - train: A
    mode: SR
    within: 2
  - wait: 1
  - set_route: $under
    for: A
  - set_route: $ahead
    on_sight: $on_sight
  - forbid: rbc > A 3             # OR-26
    as: between markers
  - drive: A
    speed: 20
  - train: A
    past: $window
    within: 60
  - lift: between markers
  - expect_next: rbc > A 3        # OR-26, OR-27
    with: {ends_at: $end, packet 80: $profile}
    within: 15
  - train: A
    mode: $mode
    before: $marker
    trips: 0
    within: 10
