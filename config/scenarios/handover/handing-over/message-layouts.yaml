format: scenario/1
name: Messages 201 to 204 are laid out as in the tables of chapter 7
description: >
  The octets were packed from those tables and, for packet 11, from Subset-039 6.2.4.4.1, without
  our codec. It reads and writes by one declaration, so what it reads here it also writes.
covers: [handover:7.1.1.1, handover:7.2.1.1, handover:7.3.1.1, handover:7.7.1.1]
lab: border-ho-rfi
rbcs: {west: {scripted: true}}
trains: {A: {waits: true}}

define:
  read:
    with: {message: 201, stamp: 0, hex: "", fields: {}}
    steps:
      - in_any_order:
          - expect_next: west > east $message
            with: {NID_C: 256, NID_RBC: 1, NID_ENGINE: A, NID_C_BG: 256, NID_BG: 40, M_ACK: 1}
          - expect_next: west > east $message
            with: $fields
          - send: west > east $message
            hex: $hex
      - expect: east > west 205
        with: {T_RBCACK: $stamp}
        within: 2

steps:
  - do: read  # 7.1.1.1: 33 octets
    with:
      stamp: 100001
      hex: "c90850000040001950000a000061a862160829512ffff0020280c8011220102000"
      fields:
        M_MODE: OS
        packet 11:
          {NID_OPERATIONAL: 0x9512FFFF, NC_TRAIN: 16, L_TRAIN: 320, V_MAXTRAIN: 50, M_AXLELOAD: 34,
           M_AIRTIGHT: 1, tractions: [{M_TRACTION: 1}, {M_TRACTION: 2}]}
  - do: read  # 7.2.1.1: 24 octets
    with:
      message: 202
      stamp: 100002
      hex: "ca0610000040001950000a000061a8a27104af785f4cf1d4"
      fields:
        {D_REMAINDISTANCE: 2500, N_REMAINEOAINTERVALS: 2, N_REMAINTSR: 10, Q_ADDRESTRICTIONS: 1,
         N_REMAINLINKEDBG: 29, N_REMAINGRADIENTCHANGE: 28, N_REMAINMASECTION: 5,
         N_REMAINSPEEDCHANGE: 30, N_REMAINTRACKCONDITION: 19, N_REMAINASP: 15,
         N_REMAINMODEPROFILE: 3, Q_REMAINAXLELOAD: 1, Q_REMAINLOADINGGAUGE: 0, Q_REMAINTRACTION: 1,
         Q_REMAINLEVELTRANSITION: 0, Q_REMAINTRACTIONSYSTEMCHANGE: 1}
  - do: read  # 7.3.1.1: 16 octets
    with: {message: 203, stamp: 100003, hex: "cb0410000040001950000a000061a8e0"}
  - do: read  # 7.7.1.1: 16 octets
    with: {message: 204, stamp: 100004, hex: "cc0410000040001950000a000061a920"}
