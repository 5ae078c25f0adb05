# An invented line with level 2 from 2+000 to 6+000. On the way in, one group both allows the
# consent CCON and announces the level. On the way out, the border signal has no danger point.
format: line/1
name: Line with plain borders (invented)
nid_c: 256
nid_ntc: 11

tracks:
  main:
    from: 0+000
    to: 8+000
    rbc: rbc
    speed: 120
    level: {0+000: NTC, 2+000: 2, 6+000: NTC}
    sections: {0+000: n1, 2+000: n2, 4+000: n4, 5+000: n5, 6+000: n6}
    markers:
      N0: 0+000
      NIN: {at: 1+950, danger_point: 50}
      N4: 3+950
      N5: 4+950
      NOUT: 5+950
      NEND: {at: 7+900, danger_point: 50}
    balise_groups:
      1: 0+250
      5: {at: 0+500, orders_session: true}
      12: {at: 1+200, entry: [consent, announce]}
      16: 1+600
      20: {at: 2+000, orders_level: true}
      40: 3+900
      50: 4+900
      60: {at: 6+000, orders_level: true}
