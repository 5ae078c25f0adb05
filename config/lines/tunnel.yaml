# An invented high-speed line in a tunnel, with an escape point at each marker from P2 to P8.
format: line/1
name: Tunnel line (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 10+000
    rbc: rbc
    speed: 250
    sections: {0+000: t1, 1+000: t2, 2+000: t3, 4+000: t4, 6+000: t5, 8+000: t6}
    markers:
      S0: 0+000
      S1: {at: 0+950, danger_point: 50}
      P2: {at: 1+950, danger_point: 50, escape_point: true}
      P4: {at: 3+950, danger_point: 50, escape_point: true}
      P6: {at: 5+950, danger_point: 50, escape_point: true}
      P8: {at: 7+950, danger_point: 50, escape_point: true}
      END: {at: 9+900, danger_point: 50}
    balise_groups:
      {1: 0+300, 10: 0+900, 20: 1+900, 30: 2+900, 40: 3+900, 50: 4+900, 60: 5+900, 80: 7+900}
    reversing_areas:
      tunnel: {from: 1+200, to: 4+500, distance: 3600, speed: 30}
