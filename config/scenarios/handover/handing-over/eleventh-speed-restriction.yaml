format: scenario/1
name: Our own restriction takes nothing from the neighbour's ten
covers: [handover:4.2.2.7, handover:4.2.2.19, handover:7.2.2.3, handover:8.1.1.5]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - always: west > east 202  # 4.2.2.7, 7.2.2.3, 8.1.1.5
    with: {N_REMAINTSR: 10}
  - always: west > A 3  # 4.2.2.19
    with: {packet 65: "<= 10"}
  - do: hold and inform
  - send: east > west 221
    with:
      ends_at: E6
      packet 65:
        - {NID_TSR: 200, D_TSR: 100, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 201, D_TSR: 200, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 202, D_TSR: 300, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 203, D_TSR: 400, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 204, D_TSR: 500, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 205, D_TSR: 600, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 206, D_TSR: 700, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 207, D_TSR: 800, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 208, D_TSR: 900, L_TSR: 50, V_TSR: 20}
        - {NID_TSR: 209, D_TSR: 1000, L_TSR: 50, V_TSR: 20}
  - expect: west > A 3
    with: {packet 65: 10}
    within: 2
  - set_tsr: works
    at: west
    from: main 3+100
    to: main 3+300
    speed: 60
  - expect: west > A 24  # 4.2.2.19
    with: {packet 65: 1}
    within: 2
  - train: A
    restrictions: [60, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100]
    authority_ends_at: E6
    within: 2
  - activate: phase west  # to bring another request
    at: west
  - expect: west > east 202
    within: 2
