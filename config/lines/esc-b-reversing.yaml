# An invented tunnel with a reversing area over short blocks. The last of them has two sections.
format: line/1
name: Short tunnel (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 3+000
    rbc: rbc
    speed: 120
    sections: {0+000: t1, 1+000: t2, 1+300: t3a, 1+600: t3b, 2+000: t4}
    markers:
      S0: 0+000
      S1: {at: 0+950, danger_point: 50}
      S2: {at: 1+250, danger_point: 50}
      S3: {at: 1+950, danger_point: 50}
      END: {at: 2+900, danger_point: 50}
    balise_groups: {1: 0+300, 10: 0+900, 20: 1+900}
    reversing_areas:
      tunnel: {from: 1+100, to: 1+800, distance: 900, speed: 30}
