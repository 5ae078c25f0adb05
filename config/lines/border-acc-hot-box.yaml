# An invented line with hot-box detectors: two tracks that both run from west to east, each with a
# border at 4+000. The last detector before the border has its inspection marker in east's area on
# `main`, and in west's on `relief`.
format: line/1
name: Border line with hot-box detectors (invented)
nid_c: 256

tracks:
  main:
    from: 1+000
    to: 8+000
    rbc: {1+000: west, 4+000: east}
    speed: 160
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
    balise_groups: {20: 1+900, 30: 2+900, 39: 3+900, 40: 4+000, 50: 4+900, 60: 5+900, 70: 6+900}
    hot_box_detectors:
      main far: {at: 1+200, inspection: W2}
      main near: {at: 2+200, inspection: E6}
      main east: {at: 4+500, inspection: E7}
  relief:
    from: 2+000
    to: 6+000
    rbc: {2+000: west, 4+000: east}
    speed: 160
    sections: {2+000: r3, 3+000: r4, 4+000: r5, 5+000: r6}
    markers:
      R2: 2+000
      R3: {at: 2+950, danger_point: 50}
      R4: {at: 3+950, danger_point: 50}
      R5: {at: 4+950, danger_point: 50}
      R6: {at: 5+900, danger_point: 50}
    balise_groups: {230: 2+900, 239: 3+900, 240: 4+000, 250: 4+900}
    hot_box_detectors:
      relief near: {at: 2+200, inspection: R3}
