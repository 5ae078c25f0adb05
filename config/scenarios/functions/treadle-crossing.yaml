format: scenario/1
name: The authority waits at a level crossing's marker until the train has closed the barriers
lab: transitions
profile: rfi-rocave
trains: {A: {start: road 3+920, begins: mission}}

steps:
  - expect_next: rbc > A 3
    with: {ends_at: R5, packet 88: {Q_LXSTATUS: 1, V_LX: 1, Q_STOPLX: 1, L_STOPLX: 200}}
  - train: A
    unprotected_crossings: 1
    within: 1
  - expect: rbc > A 3
    with: {ends_at: road 6+043, packet 88: {Q_LXSTATUS: 0}}
  - train: A
    unprotected_crossings: 0
    past: road 4+600
    within: 1
