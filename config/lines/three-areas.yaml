# An invented double-track line through three RBC areas. The middle one is only 600 m long, and
# the east RBC also has a branch of the west RBC's coming in, so those two share a border too.
#
#                  west            middle            east
#   up      0+000 ---------- 3+000 ------ 3+600 ----.----------- 8+000  >
#   down    0+000 ---------- 3+000 ------ 3+600 ---/------------ 8+000  <
#   branch            2+000 ------------- 3+600 --/ 4+700                >
format: line/1
name: Three areas (invented)
nid_c: 256

tracks:
  up:
    from: 0+000
    to: 8+000
    rbc: {0+000: west, 3+000: middle, 3+600: east}
    speed: 120
    sections:
      {0+000: u1, 1+000: u2, 2+000: u3, 3+000: u4, 3+300: u5, 3+600: u6, 4+600: junction, 4+800: u7,
       6+000: u8, 7+000: u9}
    markers:
      U0: 0+000
      U1: {at: 0+950, danger_point: 50}
      U2: {at: 1+950, danger_point: 50}
      U3: {at: 2+950, danger_point: 50}
      U4: {at: 3+250, danger_point: 50}
      U5: {at: 3+550, danger_point: 50}
      U6: {at: 4+550, danger_point: 50}
      U7: {at: 5+950, danger_point: 50}
      U8: {at: 6+950, danger_point: 50}
      U9: {at: 7+900, danger_point: 50}
    balise_groups:
      {101: 0+300, 102: 0+900, 103: 1+900, 104: 2+900, 105: 3+000, 106: 3+500, 107: 3+600,
       108: 4+500, 109: 4+900, 110: 5+900, 111: 6+900}

  down:
    from: 0+000
    to: 8+000
    direction: falling
    rbc: {0+000: west, 3+000: middle, 3+600: east}
    speed: 120
    sections:
      {0+000: d8, 1+000: d7, 2+000: d6, 3+000: d5, 3+300: d4, 3+600: d3, 4+600: d2, 6+000: d1}
    markers:
      D0: 8+000
      D1: {at: 6+050, danger_point: 50}
      D2: {at: 4+650, danger_point: 50}
      D3: {at: 3+650, danger_point: 50}
      D4: {at: 3+350, danger_point: 50}
      D5: {at: 3+050, danger_point: 50}
      D6: {at: 2+050, danger_point: 50}
      D7: {at: 1+050, danger_point: 50}
      D8: {at: 0+100, danger_point: 50}
    balise_groups:
      {201: 7+700, 202: 6+100, 203: 4+700, 204: 3+700, 205: 3+600, 206: 3+100, 207: 3+000,
       208: 2+100, 209: 1+100}

  branch:
    from: 2+000
    to: 4+700
    to_end: {points: 1, joins: up 4+700}
    rbc: {2+000: west, 3+600: east}
    speed: 80
    sections: {2+000: b1, 3+600: b2, 4+600: junction}
    markers:
      B0: 2+000
      B1: {at: 3+550, danger_point: 50}
      B2: {at: 4+550, danger_point: 50}
    balise_groups: {301: 2+300, 302: 3+500, 303: 3+600, 304: 4+500}
