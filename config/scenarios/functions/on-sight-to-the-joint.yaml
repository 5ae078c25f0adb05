format: scenario/1
name: On Sight lasts to the end of the occupied section, though its marker stands short of the joint
lab: station
profile: rfi-ltcl
trains: {A: {start: main 4+920}}

steps:
  - occupy: t7
  - set_route: L6-L7
    on_sight: true
  - expect: rbc > A 3
    with: {ends_at: END, packet 80: {modes: {last: {D_MAMODE: 1100, L_MAMODE: 1000}}}}
