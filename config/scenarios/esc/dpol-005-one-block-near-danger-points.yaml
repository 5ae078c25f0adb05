format: scenario/1
name: Between two stations, danger points lie short of the joints and both markers have overlaps
covers: esc:DPOL_005
lab: station
include: [esc-missions]
line: esc-a-one-block-near
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+180, length: 100, position: unknown}}
profile: rfi-af3

steps:
  - do: run through one block
    with:
      home:
        {Q_DANGERPOINT: 1, D_DP: 30, Q_OVERLAP: 1, D_STARTOL: 0, T_OL: 1023, D_OL: 180,
         V_RELEASEOL: 126}
      starting:
        {Q_DANGERPOINT: 1, D_DP: 35, V_RELEASEDP: 0, Q_OVERLAP: 1, D_STARTOL: 200, T_OL: 120,
         D_OL: 160}
