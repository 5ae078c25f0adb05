format: scenario/1
name: A baseline 2 train with a valid position outside the start window is given SR
covers: esc:SOM_005
lab: station
include: [esc-missions]
trains: {A: {start: main 0+350}}
rbcs: {rbc: {m_version: 16}}
variants:
  af2: {profile: rfi-af2}
  rmna: {profile: rfi-rmna, trains: {A: {baseline: 2}}}

steps:
  - do: hands off
  - do: baseline 2 session opens
    with: {ack: 0}
  - do: position is valid
  - forbid: rbc > A any
    until: A > rbc 129
  - do: train data is accepted
  - forbid: rbc > A 2|3|34
    for: 2
  - do: start is pressed
  - do: answer
    with: {message: 2|3|34, has: {M_ACK: 1, D_SR: 32767}}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/1}}
    within: 2
