format: scenario/1
name: The exit from level 2 is ordered in route information only if the request allows
covers: [handover:4.3.2.10, handover:4.3.2.11, handover:4.3.2.12]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true, to: E10}}

steps:
  - do: pre_announce
  - do: request  # 4.3.2.11
    with:
      limits: {Q_REMAINLEVELTRANSITION: 1}
      gives: {ends_at: E10, packet 41: {D_LEVELTR: 6000, levels: [{M_LEVELTR: L0}]}}
  - do: request  # 4.3.2.10, 4.3.2.12: still as far as the exit marker
    with: {limits: {Q_REMAINLEVELTRANSITION: 0}, gives: {ends_at: E10, packet 41: absent}}
  - do: call
  - send: A > east 136
    at: main 4+020
  - expect_next: east > A 3  # 4.3.2.12: the order goes with east's first authority
    with: {NID_LRBG: 256/40, ends_at: E10, packet 41: {D_LEVELTR: 6000, levels: [{M_LEVELTR: L0}]}}
    within: 2
