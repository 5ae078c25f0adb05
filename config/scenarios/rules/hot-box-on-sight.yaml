format: scenario/1
name: An alarm stops a train in On Sight too, and only an emergency route takes it on unreleased
covers: [rules:OR-76, rules:OR-77]
lab: valley
include: [rules]
interlocking: {automatic_routes: false}
trains: {A: {start: main 1+050}}

steps:
  - do: report in
  - set_route: A1-V2
    for: A
    on_sight: true
  - set_route: V2-BH
  - drive: A
    automatic: true
    speed: line
  - train: A
    mode: OS
    past: main 1+200
    within: 60
  - detector: first
    reports: hot
    for: A
  - in_any_order:                 # OR-76
      - expect: rbc > A 24
        with: {packet 72: {text: "Allarme RTB: arresto a V2", Q_TEXTCONFIRM: 1}}
        within: 2
      - {signal: V2, held: true, within: 2}
  - {do: draw up to, with: {marker: V2}}
  - cancel_route: V2-BH
  - route: V2-BH
    is: free
    within: 120
  - set_route: V2-BH
    on_sight: true
  - request_authority: A
  - expect: rbc > A 3             # OR-77
    with: {ends_at: BH, packet 80: {modes: {last: {M_MAMODE: 0}}}}
    within: 5
  - train: A
    mode: OS
    past: main 2+000
    within: 30
  - rbc: rbc
    sees: A
    hot_box: hot
