# An invented double-track line. It describes no real railway.
#
#          West station                RBC west | RBC east                East station
#            ____west loop___                   |                       ___east loop____
#   up   ___/________________\______.___________|__________.___________/________________\___  >
#                                    \ west     |         / east
#   down _____________________________\_________|________/__________________________________  <
#        0+000                                 6+000                                     12+000
#
# Positions are km+metres. A table such as `speed` gives the value from each position onwards.
format: line/1
name: Demo line (invented)
nid_c: 256

tracks:
  up:
    from: 0+000
    to: 12+000
    direction: rising  # the way that its markers face and its balise groups point
    rbc: {0+000: west, 6+000: east}
    speed: {0+000: 120, 2+000: 160, 10+000: 120}  # km/h
    gradient: {0+000: 0, 2+400: 4, 5+000: 0, 7+200: -3, 9+400: 0}  # per mille, as km rise
    sections:
      0+000: U1
      0+900: P1
      1+100: U2
      1+800: P2
      2+000: U3
      3+000: X1U
      3+400: U4
      4+600: U5
      6+000: U6
      7+400: U7
      8+600: X2U
      9+000: U8
      10+000: P7
      10+200: U9
      10+900: P8
      11+100: U10
    markers:
      W1: 0+000
      W3: {at: 0+850, danger_point: 50}
      W5: {at: 1+750, danger_point: 50}
      W9: {at: 2+800, danger_point: 50}
      W11: {at: 4+550, danger_point: 50}
      W13: {at: 5+950, danger_point: 50}
      E1: {at: 7+350, danger_point: 50}
      E3: {at: 8+400, danger_point: 50}
      E5: {at: 9+800, danger_point: 50}
      E7: {at: 10+850, danger_point: 50}
      E11: {at: 11+900, danger_point: 50, release_speed: 15}
    balise_groups:
      101: 0+400
      102: 0+800
      103: 1+150
      104: 1+700
      105: 2+750
      106: 3+350
      107: 4+500
      108: 5+200
      109: 5+900
      110: 6+000  # the border
      111: 7+300
      112: 8+350
      113: 8+950
      114: 9+750
      115: 10+250
      116: 10+800
      117: 11+800

  down:
    from: 0+000
    to: 12+000
    direction: falling
    rbc: {0+000: west, 6+000: east}
    speed: {0+000: 120, 2+000: 160, 10+000: 120}
    gradient: {0+000: 0, 2+400: 4, 5+000: 0, 7+200: -3, 9+400: 0}
    sections:
      0+000: D10
      1+100: D9
      2+000: D8
      3+000: X1D
      3+400: D7
      4+600: D6
      6+000: D5
      7+400: D4
      8+600: X2D
      9+000: D3
      10+200: D2
      11+100: D1
    markers:
      E2: 12+000
      E4: {at: 11+150, danger_point: 50}
      E6: {at: 10+250, danger_point: 50}
      E8: {at: 9+200, danger_point: 50}
      E10: {at: 7+450, danger_point: 50}
      E12: {at: 6+050, danger_point: 50}
      W2: {at: 4+650, danger_point: 50}
      W4: {at: 3+600, danger_point: 50}
      W6: {at: 2+050, danger_point: 50}
      W8: {at: 1+150, danger_point: 50}
      W10: {at: 0+100, danger_point: 50, release_speed: 15}
      # For trains that take the crossovers, and run wrong line across the border.
      W15: {at: 4+550, facing: rising, danger_point: 50}
      W17: {at: 5+950, facing: rising, danger_point: 50}
      E13: {at: 7+350, facing: rising, danger_point: 50}
      E15: {at: 8+400, facing: rising, danger_point: 50}
    balise_groups:
      201: 11+600
      202: 11+200
      203: 10+300
      204: 9+250
      205: 8+350
      206: 7+500
      207: 6+800
      208: 6+100
      209: 6+000  # the border
      210: 5+900
      211: 4+700
      212: 3+650
      213: 2+100
      214: 1+200
      215: 0+200

  west loop:
    from: 1+000
    to: 1+900
    from_end: {points: 1, joins: up 1+000}
    to_end: {points: 2, joins: up 1+900}
    rbc: west
    speed: 60
    sections: {1+000: P1, 1+100: WL, 1+800: P2}
    markers:
      W7: {at: 1+750, danger_point: 50}
    balise_groups: {131: 1+150, 132: 1+700}

  west crossover:
    from: 3+100
    to: 3+300
    from_end: {points: 3, joins: up 3+100}
    to_end: {points: 4, joins: down 3+300}
    rbc: west
    speed: 80
    gradient: 4
    sections: {3+100: X1U, 3+200: X1D}

  east crossover:
    from: 8+700
    to: 8+900
    from_end: {points: 5, joins: down 8+700}
    to_end: {points: 6, joins: up 8+900}
    rbc: east
    speed: 80
    gradient: -3
    sections: {8+700: X2D, 8+800: X2U}

  east loop:
    from: 10+100
    to: 11+000
    from_end: {points: 7, joins: up 10+100}
    to_end: {points: 8, joins: up 11+000}
    rbc: east
    speed: 60
    sections: {10+100: P7, 10+200: EL, 10+900: P8}
    markers:
      E9: {at: 10+850, danger_point: 50}
    balise_groups: {141: 10+250, 142: 10+800}

# Each route runs from a marker to a next one. Where a marker has several, a train with no
# itinerary gets the first.
routes:
  W1-W3: {from: W1, to: W3}
  W3-W5: {from: W3, to: W5}
  W3-W7: {from: W3, to: W7}
  W5-W9: {from: W5, to: W9, overlap: 200}
  W7-W9: {from: W7, to: W9, overlap: 200}
  W9-W11: {from: W9, to: W11}
  W9-W15: {from: W9, to: W15}
  W11-W13: {from: W11, to: W13}
  W13-E1: {from: W13, to: E1}
  E1-E3: {from: E1, to: E3, overlap: 200}
  E3-E5: {from: E3, to: E5, overlap: 200}
  E5-E7: {from: E5, to: E7}
  E5-E9: {from: E5, to: E9}
  E7-E11: {from: E7, to: E11}
  E9-E11: {from: E9, to: E11}

  W15-W17: {from: W15, to: W17}
  W17-E13: {from: W17, to: E13}
  E13-E15: {from: E13, to: E15, overlap: 200}
  E15-E5: {from: E15, to: E5, overlap: 200}

  E2-E4: {from: E2, to: E4}
  E4-E6: {from: E4, to: E6}
  E6-E8: {from: E6, to: E8, overlap: 200}
  E8-E10: {from: E8, to: E10}
  E10-E12: {from: E10, to: E12}
  E12-W2: {from: E12, to: W2}
  W2-W4: {from: W2, to: W4, overlap: 200}
  W4-W6: {from: W4, to: W6}
  W6-W8: {from: W6, to: W8}
  W8-W10: {from: W8, to: W10}
