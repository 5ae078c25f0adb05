format: scenario/1
name: Route information needs a pre-announcement and a request
covers:
  [handover:4.3.1.1, handover:4.3.2.1, handover:4.3.2.3, handover:4.3.2.5,
   handover:4.3.2.13, handover:7.4.1.1, handover:7.4.2.1, handover:8.1.1.4]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}

steps:
  # 4.3.1.1: a train that calls from west's area begins no handover.
  - forbid: east > west any
    with: {NID_ENGINE: A}
    as: silence
  - do: call
  - wait: 6
  - {rbc: east, sees: A, role: unassigned, handover: none}
  - lift: silence
  - do: pre_announce
  - {rbc: east, sees: A, role: approaching, handover: west}
  - forbid: east > west 221  # 4.3.2.1
    for: 6
  - do: request
    with:
      limits: {N_REMAINEOAINTERVALS: 3}
      gives:
        # 7.4.1.1
        NID_C: 256
        NID_RBC: 2
        NID_ENGINE: A
        NID_C_BG: 256
        NID_BG: 40
        M_ACK: 1  # 7.4.2.1
        Q_RRIMACHANGE: 1
        Q_TDCHANGE: absent
        Q_MATIMER: 0
        ends_at: E7  # 4.3.2.3, 4.3.2.13
        packet 15: {Q_DIR: 1, Q_SCALE: 1, L_ENDSECTION: 2950, D_DP: 50}
        packet 21:
          gradients:
            - {D_GRADIENT: 0, G_A: 0}
            - {D_GRADIENT: 600, Q_GDIR: 1, G_A: 5}
            - {D_GRADIENT: 900, G_A: 0}
            - {D_GRADIENT: 1500, G_A: 255}
        packet 27:
          speeds:
            - {D_STATIC: 0, V_STATIC: 32}
            - {D_STATIC: 2500, V_STATIC: 28}
            - {D_STATIC: 500, V_STATIC: 127}
        packet 5:  # 4.3.2.5, 8.1.1.4: without the border group
          links: [{NID_BG: 50, D_LINK: 900}, {NID_BG: 60, D_LINK: 1000}, {NID_BG: 70, D_LINK: 1000}]
