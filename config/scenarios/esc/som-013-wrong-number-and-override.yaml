format: scenario/1
name: A train without a position whose number does not match gets no SR, and its driver overrides
covers: esc:SOM_013
lab: station
include: [esc-missions]
trains: {A: {position: unknown}}
with: {ack: 1, status: 2}
variants:
  rocave: {profile: rfi-rocave, with: {ack: 0, parameters: report parameters alone}}
  srmod: {profile: rfi-srmod, with: {parameters: parameters together}}
  ltcl: {profile: rfi-ltcl, with: {parameters: parameters without acknowledgement}}
  trri:
    profile: rfi-trri
    trains: {A: {position: invalid}}
    with: {status: 0, parameters: parameters in two messages}

steps:
  - forbid: rbc > A 2|3|33
  - do: start with the wrong number
    with: {ack: $ack, status: $status, parameters: $parameters}
  - wait: 3
  - override: A
  - do: reports
    with: {mode: SR}
  - wait: 3
