format: scenario/1
name: An overlap's timer crosses the border
lab: border
line: border-functions
trains: {A: {to: N9}}

steps:
  - close_signal: E6
  - expect: east > west 221
    with: {ends_at: E6, packet 15: {D_STARTOL: 400, T_OL: 90, D_OL: 150}}
  - expect: west > A 3
    with: {ends_at: E6, packet 15: {D_STARTOL: 400, T_OL: 90, D_OL: 150}}
