# An invented line for the Merano-Malles rules: two separate tracks that leave level 2 at 2+000.
# Both allow 100 km/h. Faster train categories may do 110 on `slow`, and 115 on `ranked`.
format: line/1
name: Slow exits (invented)
nid_c: 256
nid_ntc: 11

tracks:
  slow:
    from: 0+000
    to: 4+000
    rbc: rbc
    speed: 100
    category_speeds: {cant_165: 110}
    level: {0+000: 2, 2+000: NTC}
    traction: {0+000: 3 kV/10, 1+500: 25 kV/12}
    sections: {0+000: s1, 2+000: s2}
    markers: {S0: 0+000, SOUT: {at: 1+950, danger_point: 50}, SEND: 3+900}
    balise_groups: {1: 0+300, 19: 1+900}
    conditions:
      change of voltage: {kind: lower_pantograph, from: 1+400, to: 1+600}
  ranked:
    from: 0+000
    to: 4+000
    rbc: rbc
    speed: 100
    category_speeds: {cant_165: 115}
    level: {0+000: 2, 2+000: NTC}
    sections: {0+000: r1, 2+000: r2}
    markers: {R0: 0+000, ROUT: {at: 1+950, danger_point: 50}, REND: 3+900}
    balise_groups: {101: 0+300, 119: 1+900}
