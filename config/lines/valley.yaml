# An invented single-track line, worked both ways, with what the Merano-Malles rules speak of.
# It is not that line: its rule book gives no track data.
#
#                                        __loop____BL__
#   A0___A1>________V2>________BH>______/__berth___BM>_\______V5>_______V6>_______OUT>|___N9___NEND
#       <A2        <W2                 <BW              <BE                           |  NTC
#   0    1          2          3        \__siding__BX__BD      5         6         7     8     9 km
format: line/1
name: Valley line (invented)
nid_c: 256
nid_ntc: 11

tracks:
  main:
    from: 0+000
    to: 9+000
    rbc: rbc
    speed: {0+000: 100, 7+000: 120}
    category_speeds:
      cant_165: {0+000: 110, 7+000: 130}
      freight_p: 80
    gradient: {0+000: 0, 1+200: 5, 2+800: 0, 5+200: -20, 6+800: 0}
    level: {0+000: 2, 7+000: NTC}
    traction: {0+000: 25 kV/12, 6+500: 3 kV/10}
    sections:
      {0+000: a1, 1+000: v2, 2+000: v3, 3+000: p1, 3+200: berth, 3+900: p2, 4+100: v5, 5+000: v6,
       6+000: v7, 7+000: n8, 8+000: n9}
    markers:
      A0: 0+000
      A1: {at: 0+950, danger_point: 50, release_speed: 10, starting: true}
      V2: {at: 1+950, danger_point: 50}
      BH: {at: 2+950, danger_point: 50}
      BM: {at: 3+850, danger_point: 50, starting: true, window: 250}
      V5: {at: 4+950, danger_point: 50}
      V6: {at: 5+950, danger_point: 50}
      OUT: {at: 6+950, danger_point: 50}
      N9: {at: 7+950, danger_point: 50}
      NEND: {at: 8+900, danger_point: 50}
      BE: {at: 4+150, facing: falling, danger_point: 50}
      BW: {at: 3+250, facing: falling, danger_point: 50, starting: true}
      W2: {at: 2+050, facing: falling, danger_point: 50}
      A2: {at: 1+050, facing: falling, danger_point: 50}
      AEND: {at: 0+100, facing: falling, danger_point: 50}
    balise_groups:
      1: 0+300
      7: 0+700
      9: 0+900
      10: {at: 0+950, stops_staff_responsible: true}
      15: 1+500
      20: 1+900
      25: 2+500
      30: 2+900
      33: 3+300
      38: 3+800
      39: {at: 3+850, stops_staff_responsible: true}
      45: 4+500
      50: 4+900
      60: 5+900
      69: 6+900
      70: {at: 7+000, orders_level: true}
      80: 7+900
    blocks:
      A-B: {from: 1+000, to: 3+000}
    level_crossings:
      road: {from: 2+200, to: 2+210, nid_lx: 130}
    axle_load_limits:
      bridge: {from: 1+400, to: 1+600, speeds: {C4: 60}}
    conditions:
      gorge: {kind: no_stopping, from: 1+300, to: 1+700}
      horn: {kind: sound_horn, from: 2+100, to: 2+200}
      phase break: {kind: main_switch_off, from: 4+600, to: 4+700, active: false}
      change of voltage: {kind: lower_pantograph, from: 6+400, to: 6+600}
    shunting_areas:
      yard: {from: 3+200, to: 3+900}
    texts:
      descent ahead: {from: 4+700, to: 5+200, text: long_descent_ahead}
      descent: {from: 5+200, to: 6+800, text: long_descent}
    hot_box_detectors:
      first: {at: 1+100, inspection: V2}
      second: {at: 2+400, inspection: [BM, BL]}
      third: {at: 4+400, inspection: V6}
  loop:
    from: 3+100
    to: 4+000
    from_end: {points: 1, joins: main 3+100}
    to_end: {points: 2, joins: main 4+000}
    rbc: rbc
    speed: 60
    sections: {3+100: p1, 3+200: loop, 3+900: p2}
    markers:
      BL: {at: 3+850, danger_point: 50, starting: true}
    balise_groups: {133: 3+300, 138: 3+800}
  siding:
    from: 3+150
    to: 3+900
    from_end: {points: 3, joins: main 3+150}
    rbc: rbc
    speed: 30
    sections: {3+150: p1, 3+200: s1, 3+550: s2}
    markers:
      BX: {at: 3+500, danger_point: 50}  # the board that bounds an occupied part
      BD: {at: 3+850, danger_point: 40}  # before the buffer stop
    balise_groups: {233: 3+300}
  bay:
    from: 3+050
    to: 3+600
    from_end: {points: 4, joins: main 3+050}
    rbc: rbc
    speed: 30
    sections: {3+050: p1, 3+200: bay}
    markers:
      BB: {at: 3+550, danger_point: 40}
    balise_groups: {333: 3+300}

routes:
  A0-A1: {from: A0, to: A1}
  A1-V2: {from: A1, to: V2}
  V2-BH: {from: V2, to: BH}
  BH-BM: {from: BH, to: BM}
  BH-BL: {from: BH, to: BL}
  BH-BX: {from: BH, to: BX, text: partly_occupied}
  BX-BD: {from: BX, to: BD}
  BH-BB: {from: BH, to: BB, text: dead_end}
  BM-V5: {from: BM, to: V5}
  BL-V5: {from: BL, to: V5}
  V5-V6: {from: V5, to: V6}
  V6-OUT: {from: V6, to: OUT}
  OUT-N9: {from: OUT, to: N9}
  N9-NEND: {from: N9, to: NEND}
  BE-BW: {from: BE, to: BW}
  BW-W2: {from: BW, to: W2}
  W2-A2: {from: W2, to: A2}
  A2-AEND: {from: A2, to: AEND}
