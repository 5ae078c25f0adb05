format: scenario/1
name: The first authority is On Sight over an occupied section, and carries its restriction
covers: esc:TSR_010
lab: station
include: [esc-line]
trains: {A: {start: main 2+920}}
variants:
  af3: {profile: rfi-af3}
  trri: {profile: rfi-trri}

steps:
  - occupy: berth
  - set_route: H-SM
    on_sight: true
  - {set_tsr: works, at: rbc, from: main 3+050, to: main 3+150, speed: 20}
  - do: report in
  - press_start: A
  - expect: A > rbc 132
    within: 2
  - expect_next: rbc > A 3
    with:
      M_ACK: 1
      NID_LRBG: 256/30
      packet 15: {L_ENDSECTION: "> 1000"}
      packet 27: present
      packet 21: present
      packet 5: present
      packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 1000}]}  # to the joint past SM
      packet 65: {V_TSR: 4, D_TSR: 150, L_TSR: 100}
    within: 2
    as: authority
  - do: acknowledged
  - {drive: A, speed: line, automatic: true}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS}}
    since: authority
    within: 10
  - expect: rbc > A 24
    with: {packet 72: {text: Rallentamento a V 20 dal km 3+050 al km 3+150}}
    since: authority
    within: 2
  - {train: A, shows: Rallentamento a V 20 dal km 3+050 al km 3+150, within: 30}
  - {train: A, past: main 3+060, within: 60}
  - {train: A, mode: OS, speed: 15..20}
