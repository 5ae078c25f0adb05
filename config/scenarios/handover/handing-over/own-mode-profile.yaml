format: scenario/1
name: An On Sight route to the border leaves the neighbour one mode profile
covers: [handover:4.2.2.18, handover:7.2.2.12]
lab: border-ho-rfi
include: [handing-over]
rbcs: {east: {scripted: true}}

steps:
  - do: hold
  - set_route: W4-E5
    for: A
    on_sight: true
  - in_any_order:
      - expect: west > A 3
        with: {packet 131: present, packet 80: {modes: [{D_MAMODE: 2050, M_MAMODE: 0}]}}
      - expect_next: west > east 202  # 4.2.2.18, 7.2.2.12
        with: {N_REMAINMODEPROFILE: 1}
