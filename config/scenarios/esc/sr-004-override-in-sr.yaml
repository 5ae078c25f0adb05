format: scenario/1
name: A train in SR passes "stop if in SR" under override, within the time that the RBC has set
covers: esc:SR_004
lab: station
include: [esc-missions]
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+580}}
variants:  # the driver of the second takes longer than the default of 60 s would allow
  ltcl: {profile: rfi-ltcl, with: {seconds: 60, delay: 20}}
  trri: {profile: rfi-trri, with: {seconds: 255, delay: 65}}

steps:
  - do: hands off
  - expect: rbc > A 24
    with: {packet 3: {V_NVSTFF: 6, T_NVOVTRP: $seconds}}
    within: 10
  - wait: 3
  - do: slow down on the berth
  - forbid: rbc > A any but 24
  - train: A
    past: main 3+830
    within: 90
  - drive: A
    speed: 0
  - train: A
    speed: 0
    before: SM
    within: 10
  - override: A
  - do: reports
    with: {mode: SR, within: 10}
  - wait: $delay
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/39}}
    within: 20
  - train: A
    mode: SR
    speed: 30
    trips: 0
    within: 20
