format: scenario/1
name: A change of voltage is sent with its track conditions
lab: valley
variants:
  version 2: {with: {system: {D_TRACTION: 6200, M_VOLTAGE: 3, NID_CTRACTION: 10}}}
  version 1: {rbcs: {rbc: {m_version: 16}}, with: {system: {D_TRACTION: 6200, M_TRACTION: 1}}}

steps:
  - expect: rbc > A 3
    with: {packet 39: $system, packet 68: {conditions: {last: {L_TRACKCOND: 200, M_TRACKCOND: 3}}}}
