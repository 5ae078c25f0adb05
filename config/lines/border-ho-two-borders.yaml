# An invented line with borders at 4+000 and 6+000, so that route information from the RBC in the
# middle could reach the second.
format: line/1
name: Line with two borders (invented)
nid_c: 256

tracks:
  main:
    from: 3+000
    to: 8+000
    rbc: {3+000: west, 4+000: east, 6+000: far}
    speed: 160
    sections: {3+000: w4, 4+000: e5, 5+000: e6, 6+000: f7, 7+000: f8}
    markers:
      W3: 3+000
      W4: {at: 3+950, danger_point: 50}
      E5: {at: 4+950, danger_point: 50}
      E6: {at: 5+950, danger_point: 50}
      F7: {at: 6+950, danger_point: 50}
      F8: {at: 7+900, danger_point: 50}
    balise_groups:
      35: 3+500
      40: 4+000  # the first border
      50: 4+900
      60: 6+000  # the second
      70: 6+900
