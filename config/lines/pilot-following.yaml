# An invented plain line for two trains of the lab `pilot`, of which the second has no virtual balise
# reader. Only the block section from F4 to F5 has virtual groups, and it has no others.
format: line/1
name: Following line (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 4+200
    rbc: rbc
    speed: 100
    sections: {0+000: f0, 0+600: f1, 1+200: f2, 1+800: f3, 2+400: f4, 3+000: f5, 3+600: f6}
    markers:
      F0: 0+000
      F1: {at: 0+550, danger_point: 50}
      F2: {at: 1+150, danger_point: 50}
      F3: {at: 1+750, danger_point: 50}
      F4: {at: 2+350, danger_point: 50}
      F5: {at: 2+950, danger_point: 50}
      F6: {at: 3+550, danger_point: 50}
      F7: {at: 4+150, danger_point: 50}
    balise_groups:
      45: 0+450
      108: 1+080
      165: 1+650
      225: 2+250
      250: {at: 2+500, virtual: true}
      270: {at: 2+700, virtual: true}
      290: {at: 2+900, virtual: true}
      345: 3+450
