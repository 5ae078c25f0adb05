# An invented line with a danger point at every marker, an endless overlap at the home marker H
# and at the escape point E, and a timed one at the starting marker S.
format: line/1
name: Endless and timed overlaps (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 14+000
    rbc: rbc
    speed: 300
    sections:
      {0+000: s0, 0+400: s1, 0+800: s2, 1+200: overlap, 1+350: berth, 1+600: exit, 1+750: s4,
       6+000: s5, 10+000: s6}
    markers:
      S0: 0+000
      L1: {at: 0+350, danger_point: 50}
      L2: {at: 0+750, danger_point: 50}
      H: {at: 1+150, danger_point: 50}
      S: {at: 1+550, danger_point: 50, starting: true, escape_point: true}
      E: {at: 5+950, danger_point: 50, escape_point: true}
      L6: {at: 9+950, danger_point: 50}
      END: {at: 13+900, danger_point: 50}
    balise_groups: {2: 0+200, 6: 0+600, 10: 1+000, 14: 1+400, 58: 5+800, 98: 9+800}

routes:
  S0-L1: {from: S0, to: L1}
  L1-L2: {from: L1, to: L2}
  L2-H: {from: L2, to: H, overlap: 200}  # to the end of the overlap circuit
  H-S: {from: H, to: S, overlap: 160, overlap_timer: {start: 200, seconds: 120}}
  S-E: {from: S, to: E, overlap: 200}
  E-L6: {from: E, to: L6}
  L6-END: {from: L6, to: END}
