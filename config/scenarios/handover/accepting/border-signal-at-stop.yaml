format: scenario/1
name: The null complement is sent when the signal before the border closes
covers: [handover:4.3.6.1, handover:4.3.7.4, handover:5.1.1.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
variants:
  X=1: {}
  X=2: {lab: border, profile: rfi-av}
define:
  restored: [{do: information, with: {has: {ends_at: E7, Q_RRIMACHANGE: 2}}}]

steps:
  - forbid: east > west 204
  - do: begin
  # 4.3.6.1, for each cause. 4.3.7.4: interlockings that lose each other close this signal too.
  - close_signal: W4
  - do: null_complement
  - open_signal: W4
  - do: restored
  - take_out_of_service: e5
  - do: null_complement
  - return_to_service: e5
  - do: restored
  - occupy: e5  # 5.1.1.1: east knows that w4 is vacant, so this is not the train
  - do: null_complement
  - vacate: e5
  - do: restored
  - cancel_route: W4-E5
  - do: null_complement
