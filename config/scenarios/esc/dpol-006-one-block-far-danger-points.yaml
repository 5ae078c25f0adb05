format: scenario/1
name: Between two stations, danger points lie at the places to be protected
covers: esc:DPOL_006
lab: station
include: [esc-missions]
line: esc-a-one-block-far
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+180, length: 100, position: invalid}}
profile: rfi-af3

steps:
  - do: run through one block
    with:
      home: {Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 126}
      starting: {Q_DANGERPOINT: 1, D_DP: 90, Q_OVERLAP: 1, D_OL: 200, V_RELEASEOL: 126}
