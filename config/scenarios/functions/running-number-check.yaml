format: scenario/1
name: A train without a position gets SR only once traffic management has its number
lab: station
include: [missions]
trains: {A: {start: main 3+500, position: unknown}}
options: {mission: {balise_list: true}}
variants:
  trri: {profile: rfi-trri, with: {token: 0}}
  ltcl: {profile: rfi-ltcl, with: {token: 1}}

steps:
  - do: hands off
  - describe_train: berth
    running_number: 9502
  - set_route: SM-L5
  - expect: rbc > A 41
    with: {M_ACK: 1}
  - expect: rbc > A 24
    with: {packet 72: {text: Verifica SR negativa}}
  - wait: 1
  - describe_train: berth
    running_number: 9501
  - expect: rbc > A 24
    with: {packet 72: {text: Selezionare START}}
    within: 1
  - press_start: A
  - expect_next: rbc > A 2
    with:
      D_SR: 32767
      packet 63: {groups: [{NID_BG: 33}, {NID_BG: 36}, {NID_BG: 38}, {NID_BG: 39}, {NID_BG: 45}]}
  - wait: 1
  - describe_train: berth
  - press_start: A
  - expect_next: rbc > A 2
    with: {D_SR: $token, packet 63: absent}
