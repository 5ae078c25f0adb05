format: scenario/1
name: A home marker has a danger point, a starting marker an overlap, and a line marker no overlap
covers: esc:DPOL_001
lab: station
include: [esc-missions]
line: esc-a-bare-ends
interlocking: {automatic_routes: false}
trains: {A: {start: main 0+300, length: 100}}
variants:
  mibo:
    profile: rfi-mibo
    rbcs: {rbc: {m_version: 16}}
    with: {extension: nothing, danger_point: 0}
  ltcl: {profile: rfi-ltcl, with: {extension: nothing, danger_point: 0}}
  hr3: {profile: rfi-hr3, with: {extension: request, danger_point: 1}}

define:
  request:
    - forbid: rbc > A 3
      for: 2
    - request_authority: A
    - expect: A > rbc 132
      within: 2

steps:
  - do: stand before a closed marker
  - open_signal: L2
  - do: $extension
  - do: answer
    with: {has: {ends_at: H, packet 15: {Q_DANGERPOINT: 1, D_DP: 50}}}
  - set_route: H-S
  - do: $extension
  - do: answer
    with: {has: {ends_at: S, packet 15: {Q_DANGERPOINT: $danger_point, Q_OVERLAP: 1, D_OL: 160}}}
  - do: draw up to
    with: {marker: S}
  - train: A
    past: main 1+520
  - expect: A > rbc 132  # it asks every 8 s here, so act between two requests
    within: 10
  - wait: 2
  - set_route: L6-END
  - set_route: L5-L6
  - set_route: S-L5
  - do: $extension
  - do: answer  # END lies beyond the greatest length of 10 km
    with: {has: {ends_at: L6, packet 15: {Q_DANGERPOINT: $danger_point, Q_OVERLAP: 0}}}
