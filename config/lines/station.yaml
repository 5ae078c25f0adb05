# An invented line for the compatibility checks: open line, a station with a loop, and open line.
#
#                                  ___loop___SL__
#   S0_____L1_____L2_____H________/___berth__SM__\______L5_____L6_____L7_____END
#   0      1      2      3                       4      5      6      7      8   km
#
# Each marker stands 50 m before a joint, and a balise group 50 m before that.
format: line/1
name: Station line (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 8+000
    rbc: rbc
    speed: {0+000: 160, 2+900: 120, 4+200: 160}
    category_speeds:
      freight_g: 80
    gradient: {0+000: 0, 1+200: 3, 2+400: 0, 5+200: -4}
    sections:
      {0+000: t1, 1+000: t2a, 1+300: t2b, 2+000: t3a, 2+300: t3b, 3+000: p1, 3+200: berth,
       3+900: p2, 4+100: t5, 5+000: t6, 6+000: t7, 7+000: t8}
    markers:
      S0: 0+000
      L1: 0+950
      L2: {at: 1+950, danger_point: 30, release_speed: 0}
      H: {at: 2+950, danger_point: 50}
      SM: {at: 3+850, danger_point: 50, release_speed: 0, starting: true}
      L5: 4+950
      L6: 5+950
      L7: 6+950
      END: {at: 7+900, danger_point: 50}
    balise_groups:
      1: 0+300
      7: 0+700
      10: 0+900
      20: 1+900
      30: 2+900
      33: 3+300
      36: {at: 3+600, staff_responsible_speed: 10}
      38: 3+800
      39: {at: 3+850, stops_staff_responsible: true, staff_responsible_speed: 30}
      45: 4+500
      50: 4+900
      60: 5+900
      70: 6+900
    axle_load_limits:
      bridge: {from: 1+400, to: 1+600, speeds: {C4: 90, D4: 60}}
    level_crossings:
      road: {from: 4+300, to: 4+310, nid_lx: 130, stopping_area: 100}
    conditions:
      phase break: {kind: main_switch_off, from: 5+300, to: 5+500}
    shunting_areas:
      yard: {from: 3+200, to: 3+900}
  loop:
    from: 3+100
    to: 4+000
    from_end: {points: 1, joins: main 3+100}
    to_end: {points: 2, joins: main 4+000}
    rbc: rbc
    speed: 60
    sections: {3+100: p1, 3+200: loop, 3+900: p2}
    markers:
      SL: {at: 3+850, starting: true}
    balise_groups: {133: 3+300, 138: 3+800}

routes:
  S0-L1: {from: S0, to: L1}
  L1-L2: {from: L1, to: L2}
  L2-H: {from: L2, to: H, overlap: 130}
  H-SM:
    from: H
    to: SM
    overlap: 130
    overlap_timer: {start: 650, seconds: 120}
    overlap_release_speed: onboard
  H-SL: {from: H, to: SL, overlap: 130, overlap_timer: {start: 650, seconds: 120}}
  SM-L5: {from: SM, to: L5}
  SL-L5: {from: SL, to: L5}
  L5-L6: {from: L5, to: L6}
  L6-L7: {from: L6, to: L7}
  L7-END: {from: L7, to: END}
