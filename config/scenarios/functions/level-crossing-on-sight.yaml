format: scenario/1
name: A train stops before a failed level crossing, and passes it On Sight
lab: station
trains: {A: {start: main 3+820}}

steps:
  - level_crossing: road
    reports: on_sight
  - expect: rbc > A 3
    with:
      packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 500, L_MAMODE: 10}]}
      packet 88: {D_LX: 500, L_LX: 10, Q_LXSTATUS: 1, Q_STOPLX: 1, L_STOPLX: 100}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS, V_TRAIN: 0}}
  - train: A
    mode: FS
    past: main 4+310
    within: 60
