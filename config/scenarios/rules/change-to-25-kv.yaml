format: scenario/1
name: A change to 25 kV is sent with the stretch where the pantograph is lowered
covers: [rules:OR-67]
lab: valley
line: rules-exits
trains: {A: {start: slow 0+550}}

steps:
  - expect: rbc > A 3             # OR-67
    with:
      packet 68: {conditions: [{M_TRACKCOND: 3, D_TRACKCOND: 1100, L_TRACKCOND: 200}]}
      packet 39: {D_TRACTION: 1200, M_VOLTAGE: 1, NID_CTRACTION: 12}
    within: 20
