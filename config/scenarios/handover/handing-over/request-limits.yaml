format: scenario/1
name: The request states what is left of each limit
covers:
  [handover:4.2.2.2, handover:7.2.2.2, handover:7.2.2.3, handover:7.2.2.4, handover:7.2.2.5,
   handover:7.2.2.6, handover:7.2.2.7, handover:7.2.2.8, handover:7.2.2.9, handover:7.2.2.10,
   handover:7.2.2.11, handover:7.2.2.12, handover:7.2.2.13, handover:7.2.2.14, handover:7.2.2.15]
lab: border-ho-rfi
include: [handing-over]
rbcs: {east: {scripted: true}}
with: {distance: 8000..8500, blocks: 4, crossings: absent}  # 10 km, less 1500 m to the border
variants:
  X=1: {}
  long authorities of few blocks:
    options: {authority: {max_length: 40000, max_blocks: 3}}
    with: {distance: 32767, blocks: 1}
  X=2:
    rbcs: {west: {m_version: 33}, east: {m_version: 33}}
    with: {crossings: 10}

steps:
  - do: hold
  - close_signal: W4
  - train: A
    mode: FS
    within: 20
  - activate: phase west
    at: west
  - wait: 2
  - open_signal: W4
  - expect_next: west > east 202  # 4.2.2.2. Our own part runs from group 20, at 1+900
    with:
      Q_ADDRESTRICTIONS: 1  # 7.2.2.2
      N_REMAINTSR: 10  # 7.2.2.3
      D_REMAINDISTANCE: $distance  # 7.2.2.4
      N_REMAINEOAINTERVALS: $blocks  # 7.2.2.5: less those that end at W3 and W4
      N_REMAINGRADIENTCHANGE: 28  # 7.2.2.6: 31, less +3, -2 and 0
      N_REMAINSPEEDCHANGE: 30  # 7.2.2.7: 31, less 160 km/h
      N_REMAINLINKEDBG: 29  # 7.2.2.8
      N_REMAINMASECTION: 5  # 7.2.2.9: 6, less one
      N_REMAINTRACKCONDITION: 19  # 7.2.2.10: 20, less one
      N_REMAINASP: 15  # 7.2.2.11
      N_REMAINMODEPROFILE: 2  # 7.2.2.12: all that the profile allows
      Q_REMAINAXLELOAD: 1  # 7.2.2.13
      Q_REMAINLOADINGGAUGE: 1
      Q_REMAINTRACTION: 1
      Q_REMAINTRACTIONSYSTEMCHANGE: 1  # 7.2.2.14
      Q_REMAINLEVELTRANSITION: 1  # 7.2.2.15
      N_REMAINLX: $crossings
