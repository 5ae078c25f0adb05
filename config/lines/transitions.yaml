# An invented line for level transitions: three separate tracks, each with level 2 from 2+000 to
# 6+000. Outside that, `main` and `road` have a national system, and `level one` has level 1.
#
#   N0__________NIN|______N3______N4______N5______NOUT|______N7______NEND
#   0              2      3       4       5           6      7       8   km
#
# NIN and NOUT are the border signals. On the way in, group 5 makes a train call, 8 allows the
# consent CCON, 12 announces level 2 and 16 withdraws that consent.
format: line/1
name: Transition line (invented)
nid_c: 256
nid_ntc: 11

tracks:
  main:
    from: 0+000
    to: 8+000
    rbc: rbc
    speed: 120
    level: {0+000: NTC, 2+000: 2, 6+000: NTC}
    sections:
      {0+000: n1, 2+000: n2, 3+000: n3, 4+000: n4, 4+600: n5a, 5+000: n5b, 6+000: n6, 7+000: n7}
    markers:
      N0: 0+000
      NIN: {at: 1+950, danger_point: 50}
      N3: 2+950
      N4: 3+950
      N5: 4+950
      NOUT: {at: 5+950, danger_point: 40}
      N7: 6+950
      NEND: {at: 7+900, danger_point: 50}
    balise_groups:
      1: 0+250
      5: {at: 0+500, orders_session: true}
      8: {at: 0+850, entry: consent}
      12: {at: 1+200, entry: announce, orders_level: true}
      16: {at: 1+600, entry: reset}
      20: {at: 2+000, orders_level: true}
      30: 2+900
      35: 3+400
      40: 3+900
      45: 4+400
      50: 4+900
      59: 5+900
      60: {at: 6+000, orders_level: true}
      70: 6+900
  level one:
    from: 0+000
    to: 8+000
    rbc: rbc
    speed: 120
    level: {0+000: 1, 2+000: 2, 6+000: 1}
    sections:
      {0+000: l1, 2+000: l2, 3+000: l3, 4+000: l4, 4+600: l5a, 5+000: l5b, 6+000: l6, 7+000: l7}
    markers:
      L0: 0+000
      LIN: {at: 1+950, danger_point: 50}
      L3: 2+950
      L4: 3+950
      L5: 4+950
      LOUT: {at: 5+950, danger_point: 40}
      L7: 6+950
      LEND: {at: 7+900, danger_point: 50}
    balise_groups:
      101: 0+250
      105: {at: 0+500, orders_session: true}
      108: {at: 0+850, entry: consent}
      112: {at: 1+200, entry: announce, orders_level: true}
      116: {at: 1+600, entry: reset}
      120: {at: 2+000, orders_level: true}
      130: 2+900
      135: 3+400
      140: 3+900
      145: 4+400
      150: 4+900
      159: 5+900
      160: {at: 6+000, orders_level: true}
      170: 6+900
  road:
    from: 0+000
    to: 8+000
    rbc: rbc
    speed: 120
    level: {0+000: NTC, 2+000: 2, 6+000: NTC}
    sections:
      {0+000: r1, 2+000: r2, 3+000: r3, 4+000: r4, 4+600: r5a, 5+000: r5b, 6+000: r6, 7+000: r7}
    markers:
      R0: 0+000
      RIN: {at: 1+950, danger_point: 50}
      R3: 2+950
      R4: 3+950
      R5: 4+950
      ROUT: {at: 5+950, danger_point: 40}
      R7: 6+950
      REND: {at: 7+900, danger_point: 50}
    balise_groups:
      201: 0+250
      205: {at: 0+500, orders_session: true}
      208: {at: 0+850, entry: consent}
      212: {at: 1+200, entry: announce, orders_level: true}
      216: {at: 1+600, entry: reset}
      220: {at: 2+000, orders_level: true}
      230: 2+900
      235: 3+400
      240: 3+900
      245: 4+400
      250: 4+900
      259: 5+900
      260: {at: 6+000, orders_level: true}
      270: 6+900
    level_crossings:
      road: {from: 5+050, to: 5+060, nid_lx: 130, stopping_area: 200, treadle: r5a}
