format: scenario/1
name: Route information brings a new authority only if something in it is new
covers: [handover:4.2.2.6, handover:7.6.2.1]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
define:
  passed on:
    with: {information: {}, authority: {}}
    steps:
      - send: east > west 221
        with: $information
      - expect_next: west > A 3
        with: $authority
        within: 2
      - wait: 2

steps:
  - do: hold and inform  # 4.2.2.6: the first
  - send: east > west 221
    with: {ends_at: E6, Q_RRIMACHANGE: 0, Q_TDCHANGE: 0}
    as: unchanged
  - forbid: west > A 3  # 4.2.2.6: nothing new
    as: quiet
  - expect_next: west > east 205  # 7.6.2.1
    with: {M_ACK: 0, T_RBCACK: unchanged.T_RBC, NID_ENGINE: A, NID_BG: 40}
    within: 2
  - wait: 4
  - lift: quiet
  - do: passed on  # extended
    with: {information: {ends_at: E7, Q_RRIMACHANGE: 2}, authority: {ends_at: E7}}
  - do: passed on  # shortened
    with: {information: {ends_at: E5, Q_RRIMACHANGE: 3}, authority: {ends_at: E5}}
  - do: passed on  # other track data
    with:
      information:
        ends_at: E5
        Q_RRIMACHANGE: 0
        Q_TDCHANGE: 1
        packet 68: {conditions: [{D_TRACKCOND: 300, L_TRACKCOND: 100, M_TRACKCOND: 9}]}
      authority:
        ends_at: E5
        packet 68: {conditions: [{D_TRACKCOND: 2400, L_TRACKCOND: 100, M_TRACKCOND: 9}]}
  - do: passed on  # the null complement, which leaves the handover standing
    with:
      information: {Q_RRIMACHANGE: 3}
      authority: {ends_at: main 4+000, packet 131: present}
