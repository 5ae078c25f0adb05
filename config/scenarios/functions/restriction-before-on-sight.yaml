format: scenario/1
name: A restriction is acknowledged before the On Sight route that it lies on is given
lab: station
profile: rfi-hr3

steps:
  - forbid: rbc > A 24
    with: {packet 72: {text: ESTENSIONE DELLA MA IN FS}}
  - occupy: t2b
  - set_route: L1-L2
    on_sight: true
  - set_tsr: works
    at: rbc
    from: main 1+100
    to: main 1+200
    speed: 20
  - expect_next: rbc > A 3
    with: {ends_at: L1}
  - drop: rbc > A 24
    with: {packet 65: present}
  - expect: rbc > A 24
    with: {packet 65: {V_TSR: 4}}
  - forbid: rbc > A 3
    with: {ends_at: L2}
    for: 2.5
  - expect: rbc > A 24
    with: {packet 65: {V_TSR: 4}}
  - expect: rbc > A 3
    with: {ends_at: L2, packet 80: present}
    within: 1
  - expect: rbc > A 24
    with: {packet 72: {text: ESTENSIONE DELLA MA IN OS}}
    within: 1
  - expect: rbc > A 24
    with: {packet 72: {text: RALLENTAMENTO A 20 KM/H, Q_TEXTCONFIRM: 1}}
    within: 1
  - train: A
    past: main 1+050
    within: 60
