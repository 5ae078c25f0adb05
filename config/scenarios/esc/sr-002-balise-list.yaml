format: scenario/1
name: SR from a berth lists the balise groups up to the end of the departure route
covers: esc:SR_002
lab: station
include: [esc-missions]
options: {mission: {balise_list: true}}
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+500, position: unknown}}
variants:
  af3: {profile: rfi-af3}
  ltcl: {profile: rfi-ltcl}
  trri: {profile: rfi-trri}

steps:
  - describe_train: berth
    running_number: 9501
  - set_route: SM-L5
  - do: report in
  - signal: SM
    shows: proceed
  - do: start is pressed
  - do: answer  # those of the berth and of the route, without group 50 at L5
    with:
      message: 2|3
      has:
        M_ACK: 1
        D_SR: 32767
        packet 63: {groups: [{NID_BG: 33}, {NID_BG: 36}, {NID_BG: 38}, {NID_BG: 39}, {NID_BG: 45}]}
  - do: reports
    with: {mode: SR}
