# An invented line through three RBC areas, short enough to cross in a minute and a half.
#
#                  west            middle            east
#   up      0+000 ---------- 1+200 ------ 2+000 ---------- 3+200  >
#   down    0+000 ---------- 1+200 ------ 2+000 ---------- 3+200  <
#   test    0+000 ---------- 1+200 ------ 2+000 ---------- 3+200  >  kept free for your own EVC
format: line/1
name: Chain (invented)
nid_c: 256

tracks:
  up:
    from: 0+000
    to: 3+200
    rbc: &areas {0+000: west, 1+200: middle, 2+000: east}
    speed: 160
    sections: {0+000: u1, 0+600: u2, 1+200: u3, 1+600: u4, 2+000: u5, 2+600: u6}
    markers:
      U0: 0+000
      U1: {at: 0+550, danger_point: 50}
      U2: {at: 1+150, danger_point: 50}
      U3: {at: 1+550, danger_point: 50}
      U4: {at: 1+950, danger_point: 50}
      U5: {at: 2+550, danger_point: 50}
      U6: {at: 3+150, danger_point: 50}
    balise_groups:
      {101: 0+200, 102: 0+500, 103: 1+050, 104: 1+200, 105: 1+850, 106: 2+000, 107: 2+450,
       108: 3+050}

  down:
    from: 0+000
    to: 3+200
    direction: falling
    rbc: *areas
    speed: 160
    sections: {0+000: d6, 0+600: d5, 1+200: d4, 1+600: d3, 2+000: d2, 2+600: d1}
    markers:
      D0: 3+200
      D1: {at: 2+650, danger_point: 50}
      D2: {at: 2+050, danger_point: 50}
      D3: {at: 1+650, danger_point: 50}
      D4: {at: 1+250, danger_point: 50}
      D5: {at: 0+650, danger_point: 50}
      D6: {at: 0+050, danger_point: 50}
    balise_groups:
      {201: 3+000, 202: 2+700, 203: 2+150, 204: 2+000, 205: 1+350, 206: 1+200, 207: 0+750,
       208: 0+150}

  test:
    from: 0+000
    to: 3+200
    rbc: *areas
    speed: 160
    sections: {0+000: t1, 0+600: t2, 1+200: t3, 1+600: t4, 2+000: t5, 2+600: t6}
    markers:
      T0: 0+000
      T1: {at: 0+550, danger_point: 50}
      T2: {at: 1+150, danger_point: 50}
      T3: {at: 1+550, danger_point: 50}
      T4: {at: 1+950, danger_point: 50}
      T5: {at: 2+550, danger_point: 50}
      T6: {at: 3+150, danger_point: 50}
    balise_groups:
      {301: 0+200, 302: 0+500, 303: 1+050, 304: 1+200, 305: 1+850, 306: 2+000, 307: 2+450,
       308: 3+050}
