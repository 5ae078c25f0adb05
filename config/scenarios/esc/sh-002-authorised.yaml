format: scenario/1
name: Shunting is authorised inside an active area, and the mission ends
covers: esc:SH_002
lab: station
include: [esc-missions]
trains: {A: {start: main 2+920, length: 50}}
with: {answer: answer, ack: 1, arrival: enter the active area, mode: FS}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}
  srmod: {profile: rfi-srmod, with: {arrival: be stopped by the activation, mode: PT}}
  af3: {profile: rfi-af3}
  bztn: {profile: rfi-bztn, with: {arrival: be stopped by the activation, mode: PT}}
  ltcl: {profile: rfi-ltcl, with: {answer: answer without acknowledgement, ack: 0}}
  trri: {profile: rfi-trri, with: {arrival: be stopped by the activation, mode: PT}}

define:
  stop on the berth:
    - do: run past
      with: {place: main 3+260, speed: 40}
    - do: hands off
    - do: reports a stand
  enter the active area:
    - activate_shunting: yard
      at: rbc
    - forbid: rbc > A 16
    - do: stop on the berth
  be stopped by the activation:
    - do: stop on the berth
    - wait: 1
    - activate_shunting: yard
      at: rbc
    - expect: rbc > A 16
      within: 2
    - do: train is tripped
    - do: trip is recognised

steps:
  - do: $arrival
  - wait: 1
  - forbid: rbc > A 27
  - request_shunting: A
  - expect: A > rbc 130
    with: {packet 0: {M_MODE: $mode, V_TRAIN: 0}}
    within: 2
    as: request
  - do: $answer
    with: {message: 28, has: {M_ACK: $ack, T_TRAIN_REF: request.T_TRAIN}}
  - expect: A > rbc 150
    with: {packet 0: {M_MODE: SH}}
    since: sent
    within: 2
  - do: session ends
