# An invented line like `border`, with more before its border at 4+000: an entry into level 2 at
# 2+000, two hot-box detectors, and a balise group that orders the RBC transition.
format: line/1
name: Border line with a level entry and detectors (invented)
nid_c: 256

tracks:
  main:
    from: 1+000
    to: 8+000
    rbc: {1+000: west, 4+000: east}
    speed: 160
    level: {1+000: 0, 2+000: 2}
    sections: {1+000: w2, 2+000: w3, 3+000: w4, 4+000: e5, 5+000: e6, 6+000: e7, 7+000: e8}
    markers:
      W1: 1+000
      W2: {at: 1+950, danger_point: 50}
      W3: {at: 2+950, danger_point: 50}
      W4: {at: 3+950, danger_point: 50}
      E5: {at: 4+950, danger_point: 50}
      E6: {at: 5+950, danger_point: 50}
      E7: {at: 6+950, danger_point: 50}
      E8: {at: 7+900, danger_point: 50}
    balise_groups:
      15: 1+500
      20: 1+900
      30: 2+900
      38: {at: 3+800, orders_transition: true}
      40: 4+000  # the border
      50: 4+900
      60: 5+900
      70: 6+900
    hot_box_detectors:
      for east: {at: 2+600, inspection: E5}
      for west: {at: 3+200, inspection: W4}
