format: scenario/1
name: A baseline 2 train without a position is accepted and given SR
covers: esc:SOM_006
lab: station
include: [esc-missions]
rbcs: {rbc: {m_version: 16}}
variants:
  af2, unknown on the line:
    profile: rfi-af2
    trains: {A: {start: main 0+280, position: unknown}}
    with: {status: 2, group: 256/1}
  rmna, invalid on a loop:
    profile: rfi-rmna
    trains: {A: {start: loop 3+780, position: invalid}}
    with: {status: 0, group: 256/138}

steps:
  - do: hands off
  - do: baseline 2 session opens
    with: {ack: 0}
  - do: position is not valid
    with: {status: $status}
  - do: train data is accepted
  - forbid: rbc > A 2
    for: 2
  - do: start is pressed
    with: {lrbg: unknown}
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, NID_LRBG: 16777215, D_SR: 32767}}
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: $group}}
    within: 30
