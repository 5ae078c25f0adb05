# An invented line for handover scenarios: one track, in blocks of 1 km, with a border at 4+000.
#
#   marker   W0     W1     W2     W3     W4 | E5     E6     E7  ...  E10    E11    E12
#   section  |  w1  |  w2  |  w3  |  w4     |  e5  |  e6  |  e7 ...       |  e11 |  e12  |
#   km       0      1      2      3         4      5      6          10 (level 0 from here)
#
# Each marker stands 50 m before the joint that it is named after, and a balise group 50 m
# before that. The route from W4 to E5 crosses the border.
format: line/1
name: Border line (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 12+000
    rbc: {0+000: west, 4+000: east}
    speed: {0+000: 140, 1+500: 160, 6+500: 140}
    gradient: {0+000: 0, 1+200: 3, 2+400: -2, 3+300: 0, 4+600: 5, 5+500: 0}
    level: {0+000: 2, 10+000: 0}
    sections:
      {0+000: w1, 1+000: w2, 2+000: w3, 3+000: w4, 4+000: e5, 5+000: e6, 6+000: e7, 7+000: e8,
       8+000: e9, 9+000: e10, 10+000: e11, 11+000: e12}
    markers:
      W0: 0+000
      W1: {at: 0+950, danger_point: 50}
      W2: {at: 1+950, danger_point: 50}
      W3: {at: 2+950, danger_point: 50}
      W4: {at: 3+950, danger_point: 50}
      E5: {at: 4+950, danger_point: 50}
      E6: {at: 5+950, danger_point: 50}
      E7: {at: 6+950, danger_point: 50}
      E8: {at: 7+950, danger_point: 50}
      E9: {at: 8+950, danger_point: 50}
      E10: {at: 9+950, danger_point: 50}
      E11: {at: 10+950, danger_point: 50}
      E12: {at: 11+900, danger_point: 50}
    balise_groups:
      1: 0+300
      10: 0+900
      20: 1+900
      30: 2+900
      39: 3+900
      40: 4+000  # the border
      50: 4+900
      60: 5+900
      70: 6+900
      80: 7+900
      90: 8+900
      100: 9+900
      110: 10+900
    conditions:
      phase west: {kind: main_switch_off, from: 3+400, to: 3+600, active: false}
      phase east: {kind: main_switch_off, from: 5+200, to: 5+400, active: false}
