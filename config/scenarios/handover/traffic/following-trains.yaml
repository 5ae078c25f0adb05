format: scenario/1
name: A following train is pre-announced only once the one ahead has been handed over
lab: border
trains:
  A: {start: main 3+300}
  B: {engine: 102, start: main 2+500, to: E7}
variants:
  two radios: {}
  one radio, X=1: {trains: {A: {radios: 1}, B: {radios: 1}}, rbcs: {east: {m_version: 16}}}

steps:
  # Two leading engines at one border would cancel each other (Subset-039 4.3).
  - forbid: "* > * 204"
  - forbid: west > east 201
    with: {NID_ENGINE: B}
    until: east > west 222
  - expect: east > west 222
    with: {NID_ENGINE: A}
  - expect: west > east 201
    with: {NID_ENGINE: B}
  # A is still in the block after the next.
  - expect_next: east > west 221
    with: {NID_ENGINE: B, ends_at: E5}
  - expect: east > west 222
    with: {NID_ENGINE: B}
  - {train: B, obeys: east, trips: 0, within: 2}
