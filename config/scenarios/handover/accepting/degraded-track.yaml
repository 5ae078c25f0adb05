format: scenario/1
name: Route information shrinks and grows with the state of the track
covers: [handover:4.3.2.2, handover:4.3.2.3, handover:4.3.2.21, handover:4.3.2.27]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
define:
  shortened:
    with: {to: E5}
    steps: [{do: information, with: {has: {ends_at: $to, Q_RRIMACHANGE: 3, Q_TDCHANGE: absent}}}]
  restored: [{do: information, with: {has: {ends_at: E7, Q_RRIMACHANGE: 2}}}]

steps:
  - do: begin
  # 4.3.2.2, 4.3.2.21, 4.3.2.27: each fault, and its end.
  - occupy: e7
  - {do: shortened, with: {to: E6}}  # 4.3.2.3: to the marker, not to the joint
  - vacate: e7
  - do: restored
  - take_out_of_service: e6
  - {do: shortened, with: {to: E5}}
  - return_to_service: e6
  - do: restored
  - close_signal: E6
  - {do: shortened, with: {to: E6}}
  - open_signal: E6
  - do: restored
