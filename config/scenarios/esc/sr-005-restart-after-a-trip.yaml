format: scenario/1
name: A train that a balise group has tripped in SR is given SR again
covers: esc:SR_005
lab: station
include: [esc-missions]
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+580}}
variants:
  ltcl: {profile: rfi-ltcl}
  trri: {profile: rfi-trri}

steps:
  - do: report in
  - do: slow down on the berth
  - do: balise trips the train
  - forbid: rbc > A 2
    for: 2
  - do: start is pressed
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, D_SR: "> 0"}}
  - train: A
    mode: SR
    speed: 30
    within: 20
    for: 3
