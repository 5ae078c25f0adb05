format: scenario/1
name: Three trains cross five borders at once, both ways, between three neighbours
lab: three-areas

steps:
  - forbid: "* > * 204"
  - in_any_order:
      - {expect: middle > west 222, with: {NID_ENGINE: Up, NID_BG: 105}}
      - {expect: east > middle 222, with: {NID_ENGINE: Up, NID_BG: 107}}
      - {expect: middle > east 222, with: {NID_ENGINE: Down, NID_BG: 205}}
      - {expect: west > middle 222, with: {NID_ENGINE: Down, NID_BG: 207}}
      - {expect: east > west 222, with: {NID_ENGINE: Branch, NID_BG: 303}}
  - {train: Up, obeys: east, trips: 0}
  - {train: Down, obeys: west, trips: 0}
  - {train: Branch, obeys: east, trips: 0}
