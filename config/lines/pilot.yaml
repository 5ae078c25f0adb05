# An invented line in the spirit of the Novara-Rho pilot line. It is not that line: the X2Rail-5
# procedures give no track data. Both tracks are worked both ways.
#
#                                                   __loop__L6>__
#   odd   O0____O1>|___O2>___O3>___O4>___O5>______1/__obth__O6>__\2_3_____O7>___O8>___O9>|____O11
#            NTC   |                            4/                   \                   | NTC
#   even  E0____E1>|___E2>___E3>___E4>___E5>__5/______ebth__E6>_______\6__E7>___E8>___E9>|____E11
#         0        2     3     4     5     6                  7             8     9     10    12 km
#
# A marker is named after its kilometre and stands 50 m before a joint. Those with a W face west,
# the way that kilometres fall. Eastwards O1 is the entry signal, O4 the distant, O5 the home,
# O6 the starting and O9 the exit signal. The odd track is normally run eastwards, the even westwards.
#
# A balise group's number is its place in tens of metres, plus 2000 on the even track and 4000 on
# the loop.
format: line/1
name: Pilot line (invented)
nid_c: 256
nid_ntc: 11

tracks:
  odd:
    from: 0+000
    to: 12+000
    rbc: rbc
    speed: 160
    gradient: {0+000: 0, 2+400: 2, 4+600: 0}
    level: &levels {0+000: NTC, 2+000: 2, 10+000: NTC}
    sections:
      {0+000: o0, 2+000: o2, 3+000: o3a, 3+400: o3b, 3+700: o3c, 4+000: o4a, 4+400: o4b,
       5+000: o5a, 5+400: o5b, 6+000: o6, 6+200: op1, 6+400: obth, 7+000: op2, 7+400: o7,
       8+000: o8, 9+000: o9, 10+000: o10}
    markers:
      O0: 0+000
      O1: {at: 1+950, danger_point: 50}
      O2: {at: 2+950, danger_point: 50}
      O3: {at: 3+950, danger_point: 50}
      O4: {at: 4+950, danger_point: 50}
      O5: {at: 5+950, danger_point: 50}
      O6: {at: 6+950, danger_point: 50, starting: true}
      O7: {at: 7+950, danger_point: 50}
      O8: {at: 8+950, danger_point: 50}
      O9: {at: 9+950, danger_point: 50}
      O11: {at: 11+900, danger_point: 50}
      OW10: {at: 10+050, facing: falling, danger_point: 50}
      OW9: {at: 9+050, facing: falling, danger_point: 50}
      OW8: {at: 8+050, facing: falling, danger_point: 50}
      OW7: {at: 7+450, facing: falling, danger_point: 50}
      OW6: {at: 6+450, facing: falling, danger_point: 50, starting: true}
      OW5: {at: 5+050, facing: falling, danger_point: 50}
      OW4: {at: 4+050, facing: falling, danger_point: 50}
      OW3: {at: 3+050, facing: falling, danger_point: 50}
      OW2: {at: 2+050, facing: falling, danger_point: 50}
      OW0: {at: 0+100, facing: falling, danger_point: 50}
    balise_groups:
      50: 0+500
      70: {at: 0+700, orders_session: true}
      100: {at: 1+000, virtual: true}
      120: {at: 1+200, entry: announce}
      150: {at: 1+500, virtual: true}
      170: 1+700
      200: 2+000  # it orders no level, so a train with no entry order stays in NTC
      230: {at: 2+300, virtual: true}
      260: 2+600
      270: {at: 2+700, virtual: true}
      280: {at: 2+800, virtual: true}
      320: {at: 3+200, virtual: true}
      350: {at: 3+500, virtual: true}
      380: {at: 3+800, virtual: true}
      395: {at: 3+950, virtual: true}
      410: 4+100
      430: {at: 4+300, virtual: true}
      480: 4+800
      520: {at: 5+200, virtual: true}
      550: 5+500
      580: {at: 5+800, virtual: true}
      610: {at: 6+100, virtual: true}
      642: {at: 6+420, virtual: true}
      660: {at: 6+600, virtual: true}
      680: 6+800
      695: {at: 6+950, stops_staff_responsible: true, staff_responsible_speed: 30}
      703: {at: 7+030, virtual: true}
      730: {at: 7+300, virtual: true}
      770:
        {at: 7+700, staff_responsible_speed: 10, staff_responsible_text: speed reduction to 10 km/h}
      780: {at: 7+800, virtual: true}
      785: {at: 7+850, stops_shunting: true}
      795: {at: 7+950, stops_staff_responsible: true, staff_responsible_speed: 30}
      830: {at: 8+300, virtual: true}
      870: 8+700
      920: {at: 9+200, virtual: true}
      960: {at: 9+600, orders_level: true}
      1000: {at: 10+000, orders_level: true}
    blocks:
      odd west: {from: 2+000, to: 6+000}
      odd east: {from: 8+000, to: 10+000}
    conditions:
      viaduct: {kind: no_stopping, from: 4+450, to: 4+650, active: false}
    hot_box_detectors:
      RTB: {at: 4+500, inspection: [O6, L6]}
    shunting_areas:
      yard: {from: 6+400, to: 7+900}
    parallels:
      west: {from: 2+000, to: 6+000, track: even}
      east: {from: 8+000, to: 10+000, track: even}
  even:
    from: 0+000
    to: 12+000
    direction: falling
    rbc: rbc
    speed: 160
    gradient: {0+000: 0, 2+400: 2, 4+600: 0}
    level: *levels
    sections:
      {0+000: e0, 2+000: e2, 3+000: e3, 4+000: e4, 5+000: e5, 6+000: ep1, 6+400: ebth,
       7+000: ep2, 7+400: e7, 8+000: e8, 9+000: e9, 10+000: e10}
    markers:
      E1: {at: 1+950, facing: rising, danger_point: 50}
      E2: {at: 2+950, facing: rising, danger_point: 50}
      E3: {at: 3+950, facing: rising, danger_point: 50}
      E4: {at: 4+950, facing: rising, danger_point: 50}
      E5: {at: 5+950, facing: rising, danger_point: 50}
      E6: {at: 6+950, facing: rising, danger_point: 50, starting: true}
      E7: {at: 7+950, facing: rising, danger_point: 50}
      E8: {at: 8+950, facing: rising, danger_point: 50}
      E9: {at: 9+950, facing: rising, danger_point: 50}
      E11: {at: 11+900, facing: rising, danger_point: 50}
      EW10: {at: 10+050, danger_point: 50}
      EW9: {at: 9+050, danger_point: 50}
      EW8: {at: 8+050, danger_point: 50}
      EW7: {at: 7+450, danger_point: 50}
      EW6: {at: 6+450, danger_point: 50, starting: true}
      EW5: {at: 5+050, danger_point: 50}
      EW4: {at: 4+050, danger_point: 50}
      EW3: {at: 3+050, danger_point: 50}
      EW2: {at: 2+050, danger_point: 50}
      EW0: {at: 0+100, danger_point: 50}
    balise_groups:
      2280: 2+800
      2320: {at: 3+200, virtual: true}
      2380: {at: 3+800, virtual: true}
      2420: {at: 4+200, virtual: true}
      2450: {at: 4+500, virtual: true}
      2480: {at: 4+800, virtual: true}
      2530: 5+300
      2570: {at: 5+700, virtual: true}
      2660: 6+600
      2680: {at: 6+800, virtual: true}
      2770: {at: 7+700, virtual: true}
      2820: {at: 8+200, balises: 1}
      2830: {at: 8+300, balises: 1}
      2870: {at: 8+700, virtual: true}
      2920: 9+200
      2960: {at: 9+600, virtual: true}
    blocks:
      even west: {from: 2+000, to: 6+000}
      even east: {from: 8+000, to: 10+000}
  loop:
    from: 6+350
    to: 7+100
    from_end: {points: 1, joins: odd 6+350}
    to_end: {points: 2, joins: odd 7+100}
    rbc: rbc
    speed: 60
    sections: {6+350: op1, 6+400: lbth, 7+000: op2}
    markers:
      L6: {at: 6+950, danger_point: 50, starting: true}
    balise_groups:
      4660: {at: 6+600, virtual: true}
      4680: 6+800
    length_limits:
      short loop: {from: 6+400, to: 7+000, length: 400}
  west crossover:
    from: 6+150
    to: 6+250
    from_end: {points: 5, joins: even 6+150}
    to_end: {points: 4, joins: odd 6+250}
    rbc: rbc
    speed: 60
    sections: {6+150: ep1, 6+200: op1}
  east crossover:
    from: 7+200
    to: 7+300
    from_end: {points: 3, joins: odd 7+200}
    to_end: {points: 6, joins: even 7+300}
    rbc: rbc
    speed: 60
    sections: {7+200: op2, 7+250: ep2}

routes:
  O0-O1: {from: O0, to: O1}
  O1-O2: {from: O1, to: O2}
  O2-O3: {from: O2, to: O3}
  O3-O4: {from: O3, to: O4}
  O4-O5: {from: O4, to: O5}
  O5-O6: {from: O5, to: O6, overlap: 90, overlap_timer: {start: 550, seconds: 120}}
  O6-O7: {from: O6, to: O7}
  O7-O8: {from: O7, to: O8}
  O8-O9: {from: O8, to: O9}
  O9-O11: {from: O9, to: O11}
  OW10-OW9: {from: OW10, to: OW9}
  OW9-OW8: {from: OW9, to: OW8}
  OW8-OW7: {from: OW8, to: OW7}
  OW7-OW6: {from: OW7, to: OW6}
  OW6-OW5: {from: OW6, to: OW5}
  OW5-OW4: {from: OW5, to: OW4}
  OW4-OW3: {from: OW4, to: OW3}
  OW3-OW2: {from: OW3, to: OW2}
  OW2-OW0: {from: OW2, to: OW0}
  E1-E2: {from: E1, to: E2}
  E2-E3: {from: E2, to: E3}
  E3-E4: {from: E3, to: E4}
  E4-E5: {from: E4, to: E5}
  E5-E6: {from: E5, to: E6}
  E6-E7: {from: E6, to: E7}
  E7-E8: {from: E7, to: E8}
  E8-E9: {from: E8, to: E9}
  E9-E11: {from: E9, to: E11}
  EW10-EW9: {from: EW10, to: EW9}
  EW9-EW8: {from: EW9, to: EW8}
  EW8-EW7: {from: EW8, to: EW7}
  EW7-EW6: {from: EW7, to: EW6}
  EW6-EW5: {from: EW6, to: EW5}
  EW5-EW4: {from: EW5, to: EW4}
  EW4-EW3: {from: EW4, to: EW3}
  EW3-EW2: {from: EW3, to: EW2}
  EW2-EW0: {from: EW2, to: EW0}
  # Diverging
  O5-L6: {from: O5, to: L6, overlap: 90, overlap_timer: {start: 550, seconds: 120}}
  L6-O7: {from: L6, to: O7}
  L6-E7: {from: L6, to: E7}
  O6-E7: {from: O6, to: E7}
  E5-O6: {from: E5, to: O6}
  OW6-EW5: {from: OW6, to: EW5}
  EW7-OW6: {from: EW7, to: OW6}
