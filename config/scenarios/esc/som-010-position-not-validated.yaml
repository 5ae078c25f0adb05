format: scenario/1
name: A baseline 3 train without a position is told so, and gets SR of no length
covers: esc:SOM_010
lab: station
include: [esc-missions]
variants:
  hr3: {profile: rfi-hr3, trains: {A: {position: unknown}}, with: {status: 2}}
  pvvog: {profile: rfi-pvvog, trains: {A: {position: invalid}}, with: {status: 0}}

steps:
  - do: hands off
  - do: session opens
  - do: parameters together
  - do: position is not valid
    with: {status: $status}
  - do: train data is accepted
  - do: running number follows
  - do: answer without acknowledgement
    with: {message: 24, has: {M_ACK: 0, packet 72: {text: Posizione non validata}}}
  - do: reports
    with: {mode: SB, within: 10}
  - do: start is pressed
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, D_SR: 0}}
  - do: reports
    with: {mode: SR}
