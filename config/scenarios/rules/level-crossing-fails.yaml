format: scenario/1
name: A failed crossing pulls the authority back, until the interlocking lets trains pass at 5 km/h
description: The crossing lies from 2+200 to 2+210, and balise group 15 at 1+500.
covers: [rules:OR-60, rules:OR-61]
lab: valley
include: [rules]
trains: {A: {start: main 1+800}}

steps:
  - do: stand with authority
  - train: A
    authority_ends_at: main 7+000
    unprotected_crossings: 0
  - level_crossing: road
    reports: open
  - {do: authority now ends, with: {at: V2}}  # OR-60
  - level_crossing: road
    reports: passable
  - expect_next: rbc > A 3        # OR-61
    with:
      ends_at: main 7+000
      packet 80: absent
      packet 88: {D_LX: 700, L_LX: 10, Q_LXSTATUS: 1, V_LX: 1}
    within: 2
  - expect: rbc > A 24            # OR-61
    with: {packet 72: {text: Guasto PL km 2+200}}
    within: 2
  - {do: run past, with: {place: main 2+200}}
  - train: A                      # OR-61
    speed: 1..5
    unprotected_crossings: 1
    shows: Guasto PL km 2+200
