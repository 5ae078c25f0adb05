format: scenario/1
name: The overlap is endless at a home marker and timed at a starting marker
covers: esc:DPOL_002
lab: station
include: [esc-missions]
line: esc-a-high-speed
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+300, length: 100}}
rbcs: {rbc: {m_version: 16}}
variants:
  rmna: {profile: rfi-rmna, with: {furthest: L6, overlap: 0}}
  af2: {profile: rfi-af2, with: {furthest: L6, overlap: 0}}
  af2 to an escape point:
    profile: rfi-af2
    options: {authority: {max_length: 7000}}
    with: {furthest: E, overlap: 1}

steps:
  - do: stand before a closed marker
  - forbid: A > rbc 132
  - open_signal: L2
  - do: answer
    with:
      has:
        ends_at: H
        packet 15: {Q_DANGERPOINT: 1, D_DP: 50, Q_OVERLAP: 1, T_OL: 1023, D_OL: 200}
  - set_route: H-S
  - do: answer
    with: {has: {ends_at: S, packet 15: {Q_OVERLAP: 1, T_OL: 120}}}
  - set_route: L6-END
  - set_route: E-L6
  - set_route: S-E
  - do: answer
    with: {has: {ends_at: $furthest, packet 15: {Q_DANGERPOINT: 1, Q_OVERLAP: $overlap}}}
