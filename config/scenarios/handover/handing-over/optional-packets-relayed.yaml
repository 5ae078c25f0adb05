format: scenario/1
name: Every optional packet reaches the train, with its distances from the LRBG
lab: border
rbcs: {east: {scripted: true}}
trains: {A: {radios: 1}}
include: [handing-over]
description: The border lies 2100 m beyond group 20, and packet 71 comes in units of 10 m.

steps:
  - do: hold and inform
  - send: east > west 221
    with:
      ends_at: E6
      packet 3:
        {D_VALIDNV: 10, countries: [{NID_C: 256}], V_NVSTFF: 6, D_NVROLL: 5, T_NVCONTACT: 255}
      packet 5: {links: [{D_LINK: 900, NID_BG: 50, Q_LINKORIENTATION: 1, Q_LOCACC: 5}]}
      packet 39: {D_TRACTION: 390, M_VOLTAGE: 3, NID_CTRACTION: 10}
      packet 40: {D_CURRENT: 400, M_CURRENT: 80}
      packet 41: {D_LEVELTR: 1900, levels: [{M_LEVELTR: L0, L_ACKLEVELTR: 200}]}
      packet 51:
        restrictions:
          - {D_AXLELOAD: 510, L_AXLELOAD: 50, axle_loads: [{M_AXLELOADCAT: 4, V_AXLELOAD: 16}]}
          - {D_AXLELOAD: 100, L_AXLELOAD: 60, axle_loads: [{M_AXLELOADCAT: 7, V_AXLELOAD: 12}]}
      packet 52: {restrictions: [{D_PBD: 800, D_PBDSR: 520, L_PBDSR: 70}]}
      packet 65: {NID_TSR: 200, D_TSR: 650, L_TSR: 80, V_TSR: 12}
      packet 68: {conditions: [{D_TRACKCOND: 680, L_TRACKCOND: 90, M_TRACKCOND: 3}]}
      packet 69: {platforms: [{D_TRACKCOND: 690, L_TRACKCOND: 100, M_PLATFORM: 4}]}
      packet 70:
        suitabilities: [{D_SUITABILITY: 700, Q_SUITABILITY: 1, M_AXLELOADCAT: 10}]
      packet 71: {Q_SCALE: 2, D_ADHESION: 71, L_ADHESION: 11, M_ADHESION: 0}
      packet 80: {modes: [{D_MAMODE: 950, V_MAMODE: 6, L_MAMODE: 1000, L_ACKMAMODE: 150}]}
      packet 88:
        {NID_LX: 200, D_LX: 880, L_LX: 20, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 1, L_STOPLX: 30}
  - expect_next: west > A 3
    within: 2
    with:
      ends_at: E6
      NID_LRBG: 256/20
      packet 3: {D_VALIDNV: 2110, V_NVSTFF: 6, D_NVROLL: 5}
      packet 5:
        links:
          - {D_LINK: 1000, NID_BG: 30}
          - {D_LINK: 1000, NID_BG: 39}
          - {D_LINK: 100, NID_BG: 40}
          - {D_LINK: 900, NID_BG: 50}
      packet 39: {D_TRACTION: 2490, M_VOLTAGE: 3, NID_CTRACTION: 10}
      packet 40: {D_CURRENT: 2500, M_CURRENT: 80}
      packet 41: {D_LEVELTR: 4000, levels: [{M_LEVELTR: L0, L_ACKLEVELTR: 200}]}
      packet 51:
        restrictions:
          - {D_AXLELOAD: 2610, L_AXLELOAD: 50, axle_loads: [{M_AXLELOADCAT: 4, V_AXLELOAD: 16}]}
          - {D_AXLELOAD: 100, L_AXLELOAD: 60, axle_loads: [{M_AXLELOADCAT: 7, V_AXLELOAD: 12}]}
      packet 52: {restrictions: [{D_PBD: 800, D_PBDSR: 2620, L_PBDSR: 70}]}
      packet 65: {NID_TSR: 200, D_TSR: 2750, L_TSR: 80, V_TSR: 12}
      packet 68: {conditions: [{D_TRACKCOND: 2780, L_TRACKCOND: 90, M_TRACKCOND: 3}]}
      packet 69: {platforms: [{D_TRACKCOND: 2790, L_TRACKCOND: 100, M_PLATFORM: 4}]}
      packet 70: {suitabilities: [{D_SUITABILITY: 2800, M_AXLELOADCAT: 10}]}
      packet 71: {Q_SCALE: 1, D_ADHESION: 2810, L_ADHESION: 110, M_ADHESION: 0}
      packet 80: {modes: [{D_MAMODE: 3050, V_MAMODE: 6, L_MAMODE: 1000, L_ACKMAMODE: 150}]}
      packet 88: {NID_LX: 200, D_LX: 2980, L_LX: 20, V_LX: 4, L_STOPLX: 30}
