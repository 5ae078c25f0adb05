# An invented line with an RBC border at 2+000 that has no balise in the track, and a loop after it.
#
#                                             ___loop____L3>
#   main   W0_____W1>______W2>|______E2>__P1/____________E3>______E4>
#   km     0       1          2             3
format: line/1
name: Virtual border line (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 5+000
    rbc: {0+000: west, 2+000: east}
    speed: 120
    sections: {0+000: w1, 1+000: w2, 2+000: e2, 2+900: p1, 3+100: e3, 4+000: e4}
    markers:
      W0: 0+000
      W1: {at: 0+950, danger_point: 50}
      W2: {at: 1+950, danger_point: 50}
      E2: {at: 2+850, danger_point: 50}
      E3: {at: 3+950, danger_point: 50}
      E4: {at: 4+900, danger_point: 50}
    balise_groups:
      30: 0+300
      90: {at: 0+900, virtual: true}
      160: {at: 1+600, virtual: true, orders_transition: true}
      200: {at: 2+000, virtual: true}  # the border
      260: {at: 2+600, virtual: true}
      330: {at: 3+300, virtual: true}
      430: 4+300
  loop:
    from: 3+000
    to: 4+000
    from_end: {points: P1, joins: main 3+000}
    rbc: east
    speed: 60
    sections: {3+000: p1, 3+100: l3}
    markers:
      L3: {at: 3+900, danger_point: 50}
    balise_groups:
      1330: {at: 3+300, virtual: true}
