format: scenario/1
name: Full Supervision ends short of occupied track, and has the speeds and gradients of its route
description: The train goes into the loop. Distances count from balise group 1, at 0+300.
covers: [rules:OR-04]
lab: valley
include: [rules]
trains: {A: {to: V5, via: [BL]}}

steps:
  - occupy: v5
  - drive: A
    speed: 0
  - forbid: rbc > A 3
    with: {ends_at: V5}
  - expect: rbc > A 3             # OR-04
    with:
      ends_at: BL
      packet 80: absent
      packet 27:
        speeds:
          - D_STATIC: 0
            V_STATIC: 20
            categories:           # 165 mm of cant deficiency, and freight trains braked in P
              - {Q_DIFF: 0, NC_CDDIFF: 4, V_DIFF: 22}
              - {Q_DIFF: 1, NC_DIFF: 0, V_DIFF: 16}
          - {D_STATIC: 2800, V_STATIC: 12}
          - {D_STATIC: 800, V_STATIC: 127}
      packet 21:
        gradients:
          - {D_GRADIENT: 0, G_A: 0}
          - {D_GRADIENT: 900, Q_GDIR: 1, G_A: 5}
          - {D_GRADIENT: 1600, G_A: 0}
          - {D_GRADIENT: 1100, G_A: 255}
    within: 20
  - train: A
    mode: FS
    authority_ends_at: BL
    within: 2
    for: 5
