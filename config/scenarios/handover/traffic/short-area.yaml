format: scenario/1
name: In an area 600 m long, the next handover begins right after the last
lab: three-areas
trains: {Up: {}}
variants:
  two radios: {}
  one radio: {trains: {Up: {radios: 1}}}
  a baseline 2 RBC between: {rbcs: {middle: {m_version: 16}}}

steps:
  - forbid: "* > * 204"
  # Only the RBC that supervises a train may hand it on, so its first offer ends at its last marker.
  - forbid: middle > east 201
    until: middle > west 222
  - expect: middle > west 221
    with: {ends_at: U5}
  - expect: middle > west 222
  - expect: middle > east 201
    with: {NID_BG: 107}
    within: 2
  - expect: middle > Up 3
    with: {packet 131: {NID_RBC: 3}, ends_at: U8}
    within: 5
  - expect: east > middle 222
  - train: Up
    past: U6
    sessions: [east]
    trips: 0
    within: 60
