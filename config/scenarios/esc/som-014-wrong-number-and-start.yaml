format: scenario/1
name: Start after a failed number check is answered with SR in which the train cannot move
covers: esc:SOM_014
lab: station
include: [esc-missions]
trains: {A: {position: unknown}}
variants:
  srmod: {profile: rfi-srmod, with: {parameters: parameters together, distance: 0}}
  ltcl: {profile: rfi-ltcl, with: {parameters: parameters without acknowledgement, distance: 1..2}}
  trri: {profile: rfi-trri, with: {parameters: parameters in two messages, distance: 0}}

steps:
  - forbid: rbc > A 2
    until: A > rbc 132
  - do: start with the wrong number
    with: {parameters: $parameters}
  - do: start is pressed
    with: {lrbg: unknown}
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, NID_LRBG: 16777215, Q_SCALE: 1, D_SR: $distance}}
  - drive: A
    speed: line
  - train: A
    mode: SR
    speed: 0
    within: 2
    for: 5
