# An invented line like `border`, with line functions on both sides of its border at 4+000, and an
# exit to a national system at 8+000.
format: line/1
name: Border line with functions (invented)
nid_c: 256
nid_ntc: 11

tracks:
  main:
    from: 2+000
    to: 9+000
    rbc: {2+000: west, 4+000: east}
    speed: 160
    category_speeds:
      freight_g: {2+000: 100, 4+500: 80}
    level: {2+000: 2, 8+000: NTC}
    traction: {2+000: 25 kV/12, 5+500: 3 kV/10}
    sections: {2+000: w3, 3+000: w4, 4+000: e5, 5+000: e6, 6+000: e7, 7+000: e8, 8+000: n9}
    markers:
      W2: 2+000
      W3: {at: 2+950, danger_point: 50}
      W4: {at: 3+950, danger_point: 50}
      E5: {at: 4+950, danger_point: 50, escape_point: true}
      E6: {at: 5+950, danger_point: 50, escape_point: true}
      E7: {at: 6+950, danger_point: 50}
      E8: {at: 7+950, danger_point: 50}
      N9: {at: 8+900, danger_point: 50}
    balise_groups:
      {22: 2+250, 30: 2+900, 39: 3+900, 40: 4+000, 50: 4+900, 60: 5+900, 70: 6+900, 79: 7+900}
    blocks:
      east line: {from: 6+000, to: 8+000}
    level_crossings:
      west road: {from: 3+300, to: 3+310, nid_lx: 130}
      east road: {from: 5+300, to: 5+310, nid_lx: 200}
    axle_load_limits:
      west bridge: {from: 3+400, to: 3+600, speeds: {C4: 90}}
      east bridge: {from: 4+400, to: 4+600, speeds: {C4: 70}}
    shunting_areas:
      east yard: {from: 6+200, to: 6+800}
    reversing_areas:
      east tunnel: {from: 4+200, to: 5+800, distance: 1700}
    texts:
      east notice: {from: 4+300, to: 4+800, text: Mind the gap}

routes:
  W2-W3: {from: W2, to: W3}
  W3-W4: {from: W3, to: W4}
  W4-E5: {from: W4, to: E5}
  E5-E6: {from: E5, to: E6, overlap: 150, overlap_timer: {start: 400, seconds: 90}}
  E6-E7: {from: E6, to: E7}
  E7-E8: {from: E7, to: E8}
  E8-N9: {from: E8, to: N9}
