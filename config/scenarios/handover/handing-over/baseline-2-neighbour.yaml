format: scenario/1
name: A baseline 3 RBC translates for a baseline 2 neighbour (Subset-039 6.2.4)
lab: border
trains: {A: {scripted: true}}
include: [handing-over]
rbcs: {east: {scripted: true, m_version: 16}}

steps:
  - do: start
  - expect: west > east 202
    with: {N_REMAINLX: absent}
  - forbid: west > east 208
  - send: A > west 136
    with: {packet 5: {NID_OPERATIONAL: 0x9512FFFF}}
  - send: A > west 129
    with:
      packet 11: {NC_CDTRAIN: 6, NC_TRAIN: 5, M_LOADINGGAUGE: 2, M_AXLELOADCAT: 8}
  - expect: west > east 207
    within: 2
    with:  # bits 13, 9 and 11; D3 is 22.5 t; the running number moves into packet 11
      packet 11:
        {NC_TRAIN: 0x2A00, M_AXLELOAD: 45, M_LOADINGGAUGE: 0, tractions: 0,
         NID_OPERATIONAL: 0x9512FFFF}
  - wait: 3
  - send: east > west 221
    with:
      ends_at: E6
      packet 27:
        speeds:
          - {V_STATIC: 28, categories: [{NC_DIFF: 13, V_DIFF: 30}, {NC_DIFF: 10, V_DIFF: 20}]}
          - {D_STATIC: 1950, V_STATIC: 127}
      packet 3: {countries: [{NID_C: 256}], V_NVSTFF: 6}
      packet 203: {M_NVEBCL: 5}
      packet 39: {D_TRACTION: 390, M_TRACTION: 32}
      packet 51:
        restrictions:
          - {D_AXLELOAD: 510, L_AXLELOAD: 50, axle_loads: [{M_AXLELOAD: 40, V_AXLELOAD: 16}]}
      packet 68: {conditions: [{D_TRACKCOND: 680, L_TRACKCOND: 90, M_TRACKCOND: 2}]}
      packet 70:
        suitabilities:
          - {D_SUITABILITY: 700, Q_SUITABILITY: 1, M_AXLELOAD: 40}
          - {D_SUITABILITY: 50, Q_SUITABILITY: 2, M_TRACTION: 1}
      packet 80: {modes: [{D_MAMODE: 950, V_MAMODE: 6, L_MAMODE: 1000}]}
  - expect_next: west > A 3
    within: 2
    with:
      packet 27:
        speeds:
          any:
            V_STATIC: 28
            categories:
              [{Q_DIFF: 0, NC_CDDIFF: 6, V_DIFF: 30}, {Q_DIFF: 1, NC_DIFF: 1, V_DIFF: 20}]
      packet 3: {V_NVSTFF: 6, M_NVEBCL: 5, Q_NVLOCACC: 12, V_NVLIMSUPERV: 20}
      packet 39: {D_TRACTION: 2490, M_VOLTAGE: 3, NID_CTRACTION: 15}
      packet 51: {restrictions: [{axle_loads: [{M_AXLELOADCAT: 4, V_AXLELOAD: 16}]}]}  # 20 t is C2
      packet 68: {conditions: [{D_TRACKCOND: 2780, M_TRACKCOND: 0}]}
      packet 70: {suitabilities: [{D_SUITABILITY: 2850, M_VOLTAGE: 3, NID_CTRACTION: 10}]}
      packet 80: {modes: [{D_MAMODE: 3050, Q_MAMODE: 1}]}
