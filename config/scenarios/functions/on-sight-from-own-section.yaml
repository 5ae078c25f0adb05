format: scenario/1
name: A train in an On Sight route is sent the mode area from its entry marker, or from its own section
lab: station
trains:
  A: {start: main 1+500}
variants:
  whole: {with: {from: 50}}
  from its section: {options: {on_sight: {from_own_section: true}}, with: {from: 400}}

steps:
  - set_route: L2-H
    on_sight: true
  - train: A                          # in t3b, which begins 400 m past the LRBG
    mode: OS
    past: main 2+400
    within: 300
  - request_authority: A
  - expect_next: rbc > A 3
    with: {NID_LRBG: 256/20, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: $from}]}}
    within: 1
