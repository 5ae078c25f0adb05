# An invented line on which only the home marker H has a danger point, and only the starting
# marker S an overlap. It is longer than the longest authority.
format: line/1
name: Markers without danger points (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 14+000
    rbc: rbc
    speed: 160
    sections:
      {0+000: s0, 0+400: s1, 0+800: s2, 1+200: overlap, 1+350: berth, 1+600: exit, 1+750: s4,
       2+000: s5, 11+000: s6}
    markers:
      S0: 0+000
      L1: 0+350
      L2: 0+750
      H: {at: 1+150, danger_point: 50}
      S: {at: 1+550, starting: true}
      L5: 1+950
      L6: 10+950
      END: 13+900
    balise_groups: {2: 0+200, 6: 0+600, 10: 1+000, 14: 1+400, 18: 1+800, 108: 10+800}

routes:
  S0-L1: {from: S0, to: L1}
  L1-L2: {from: L1, to: L2}
  L2-H: {from: L2, to: H}
  H-S: {from: H, to: S, overlap: 160, overlap_timer: {start: 200, seconds: 120}}
  S-L5: {from: S, to: L5}
  L5-L6: {from: L5, to: L6}
  L6-END: {from: L6, to: END}
