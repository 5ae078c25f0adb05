format: scenario/1
name: Route information keeps within each limit of the latest request
covers: [handover:4.3.2.3, handover:4.3.2.4, handover:4.3.2.8, handover:4.3.2.9, handover:7.4.2.2]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}

steps:
  - {activate: phase east, at: east}
  - {set_tsr: works, from: main 6+200, to: main 6+400, speed: 80, at: east}
  - do: pre_announce
  - do: request_in_vain  # any authority has one section
    with: {limits: {N_REMAINMASECTION: 0}}
  - do: request
    with: {gives: {ends_at: E8}}
  # 4.3.2.4, 7.4.2.2: one limit at a time. 4.3.2.3: the end is the last marker that fits.
  - do: request
    with: {limits: {D_REMAINDISTANCE: 3500, N_REMAINEOAINTERVALS: 4}, gives: {ends_at: E7}}
  - do: request
    with: {limits: {D_REMAINDISTANCE: 3500, N_REMAINEOAINTERVALS: 1}, gives: {ends_at: E5}}
  - do: request
    with: {limits: {D_REMAINDISTANCE: 3000}, gives: {ends_at: E7}}
  - do: request  # the danger point counts
    with: {limits: {D_REMAINDISTANCE: 2999}, gives: {ends_at: E6}}
  - do: request
    with: {limits: {N_REMAINTRACKCONDITION: 0}, gives: {ends_at: E5, packet 68: absent}}
  - do: request
    with: {limits: {N_REMAINTSR: 0}, gives: {ends_at: E6, packet 65: absent, packet 66: absent}}
  - do: request
    with: {limits: {N_REMAINGRADIENTCHANGE: 2}, gives: {ends_at: E5}}
  - do: request
    with: {limits: {N_REMAINSPEEDCHANGE: 1}, gives: {ends_at: E6}}
  - do: request
    with:
      limits: {N_REMAINLINKEDBG: 2}
      gives: {packet 5: {links: [{NID_BG: 50}, {NID_BG: 60}]}}
  - do: request
    with:
      limits:
        N_REMAINMASECTION: 1
        N_REMAINASP: 0
        Q_REMAINAXLELOAD: 0
        Q_REMAINLOADINGGAUGE: 0
        Q_REMAINTRACTION: 0
        Q_REMAINTRACTIONSYSTEMCHANGE: 0
      gives:
        ends_at: E8
        packet 15: {sections: []}
        packet 51: absent
        packet 70: absent  # 4.3.2.8
        packet 39: absent  # 4.3.2.9
