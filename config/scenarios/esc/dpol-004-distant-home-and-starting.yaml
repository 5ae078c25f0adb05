format: scenario/1
name: Distant, home and starting markers each have their own danger point and overlap
covers: esc:DPOL_004
lab: station
include: [esc-missions]
line: esc-a-distant
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+180, length: 100, position: unknown}}
profile: rfi-af3

steps:
  - close_signal: SV2
  - set_route: SV2-SV3
  - set_route: SV1-SV2
  - do: override to a balise group
  - set_route: S0-SV1
    for: A
  - do: answer
    with:
      has:
        ends_at: SV2
        packet 15: {Q_DANGERPOINT: 1, D_DP: 30, V_RELEASEDP: 0, Q_OVERLAP: 0}
        packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 200}]}
  - do: reports a stand
  - train: A
    past: main 0+700
  - open_signal: SV2
  - expect: rbc > A 3
    with:
      ends_at: SV3
      packet 15:
        {Q_DANGERPOINT: 1, D_DP: 50, Q_OVERLAP: 1, D_STARTOL: 0, T_OL: 1023, D_OL: 180,
         V_RELEASEOL: 126}
    within: 2
  - do: reports movement
  - do: reports a stand
  - train: A
    past: main 1+100
  - set_route: SV3-SV4
  - expect: rbc > A 3
    with:
      ends_at: SV4
      packet 15:
        {Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 0, Q_OVERLAP: 1, D_STARTOL: 200, T_OL: 120,
         D_OL: 160}
    within: 2
    as: sent
  - do: overlap is withdrawn
    with: {marker: SV4}
  - set_route: SV4-SV5
  - expect: rbc > A 3
    with: {ends_at: SV5}
    within: 2
  - do: reports movement
