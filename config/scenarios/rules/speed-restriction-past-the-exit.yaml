format: scenario/1
name: A restriction that begins within reach of the exit border sets the speed at that border
covers: [rules:OR-57]
lab: valley
include: [rules]
variants:
  1200 m on a fast line:
    trains: {A: {start: main 6+300}}
    with: {border: main 7+000, inside: main 8+199, reach: main 8+200, end: main 8+400}
  1000 m on a slow line:
    line: rules-exits
    trains: {A: {start: slow 0+550}}
    with: {border: slow 2+000, inside: slow 2+999, reach: slow 3+000, end: slow 3+400}
  1200 m where only other ranks are fast:
    line: rules-exits
    trains: {A: {start: ranked 0+550}}
    with: {border: ranked 2+000, inside: ranked 3+199, reach: ranked 3+200, end: ranked 3+400}

steps:
  - do: stand with authority
  - {set_tsr: out of reach, at: rbc, from: $reach, to: $end, speed: 30}
  - always: rbc > A 3             # OR-57: still the line speed
    with: {packet 15: {V_EMA: ">= 20"}}
    for: 3
  - {set_tsr: within reach, at: rbc, from: $inside, to: $end, speed: 60}
  - expect_next: rbc > A 3        # OR-57
    with: {ends_at: $border, packet 15: {V_EMA: 12}}
    within: 2
  - wait: 1
  - {set_tsr: at the border, at: rbc, from: $border, to: $end, speed: 40}
  - expect_next: rbc > A 3        # OR-57
    with: {ends_at: $border, packet 15: {V_EMA: 8}}
    within: 2
