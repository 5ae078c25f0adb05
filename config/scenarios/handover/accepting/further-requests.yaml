format: scenario/1
name: A further request is answered when it changes the route information
covers: [handover:4.3.2.2, handover:4.3.2.16, handover:4.3.2.17, handover:4.3.2.18]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - cancel_route: E7-E8
  - do: begin
    with: {blocks: 1, end: E5}
  - do: request  # 4.3.2.18
    with: {limits: {N_REMAINEOAINTERVALS: 2}, gives: {ends_at: E6, Q_RRIMACHANGE: 2}}
  - do: request_in_vain  # 4.3.2.17: the answer would be the same
    with: {limits: {N_REMAINEOAINTERVALS: 2, D_REMAINDISTANCE: 9000}}
  - do: request  # 4.3.2.2: the track allows three blocks of the four
    with: {limits: {N_REMAINEOAINTERVALS: 4}, gives: {ends_at: E7, Q_RRIMACHANGE: 2}}
  - do: request_in_vain  # 4.3.2.17: the track allows no more
    with: {limits: {N_REMAINEOAINTERVALS: 5}}
  - do: request  # 4.3.2.16: the same end, with other track data
    with:
      limits: {N_REMAINEOAINTERVALS: 5, N_REMAINLINKEDBG: 1}
      gives: {ends_at: E7, Q_RRIMACHANGE: 0, Q_TDCHANGE: 1, packet 5: {links: {count: 1}}}
  - do: request  # 4.3.2.2: the latest request holds
    with: {limits: {D_REMAINDISTANCE: 2500}, gives: {ends_at: E6, Q_RRIMACHANGE: 3}}
