format: scenario/1
name: A prompted train whose LRBG lies ahead gets message 33
lab: station
include: [missions]
profile: rfi-hr3
trains: {A: {start: main 0+650, lrbg: 7}}

steps:
  - do: hands off
  - expect: A > rbc 136
    with: {packet 5: present}
  - expect: rbc > A 24
    with: {packet 72: {text: TRENO AUTORIZZATO A PARTIRE, M_MODETEXTDISPLAY: 6, L_TEXTDISPLAY: 30}}
    within: 1
  - forbid: rbc > A 2|3|33
    for: 3
  - press_start: A
  - expect_next: rbc > A 2|3|33
    with: {D_REF: -50, packet 80: present}
  - train: A
    mode: OS
    within: 1
