format: scenario/1
name: Route information that breaks a limit is void, and is asked for again
covers: [handover:4.2.2.9]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
options: {authority: {max_length: 4200}}  # which leaves at most 2700 m beyond the border

define:
  refused:
    with: {information: {}}
    steps:
      - send: east > west 221
        with: $information
      - in_any_order:  # 4.2.2.9
          - expect_next: west > A 3
            with: {ends_at: main 4+000, packet 80: absent}
            within: 2
          - expect: west > east 202
            within: 2
      - send: east > west 221
        with: {ends_at: E6}
      - expect_next: west > A 3
        with: {ends_at: E6}
        within: 2

steps:
  - forbid: west > east 204
  - do: hold and inform
  - do: refused  # 2950 m
    with: {information: {ends_at: E7}}
  - do: refused  # three mode profiles, for two allowed
    with:
      information:
        ends_at: E6
        packet 80:
          modes:
            - {D_MAMODE: 200, L_MAMODE: 100, V_MAMODE: 6}
            - {D_MAMODE: 200, L_MAMODE: 100, V_MAMODE: 6}
            - {D_MAMODE: 200, L_MAMODE: 100, V_MAMODE: 6}
