format: scenario/1
name: A change of traction beyond the border reaches the train
lab: border
line: border-functions
variants:
  version 2: {with: {system: {M_VOLTAGE: 3}}}
  mixed: {rbcs: {west: {m_version: 16}}, with: {system: {M_TRACTION: 1}}}

steps:
  - expect: east > west 221
    with: {packet 39: {D_TRACTION: 1500}}
  - expect: west > A 3
    with: {packet 39: {first: {D_TRACTION: 3250}, any: $system}}
