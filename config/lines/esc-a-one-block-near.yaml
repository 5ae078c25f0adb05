# An invented line with one block between two stations: SV1 is the first one's starting marker,
# and SV2 and SV3 the second one's home and starting markers. Danger points are short of joints.
format: line/1
name: One block, with near danger points (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 1+700
    rbc: rbc
    speed: 100
    sections: {0+000: s0, 0+400: block, 0+800: overlap, 0+950: berth, 1+200: exit, 1+350: s4}
    markers:
      S0: 0+000
      SV1: {at: 0+350, danger_point: 30, starting: true}
      SV2: {at: 0+750, danger_point: 30}  # 20 m short of the joint
      SV3: {at: 1+150, danger_point: 35, release_speed: 0, starting: true}  # 15 m short
      SV4: {at: 1+600, danger_point: 30}
    balise_groups: {1: 0+100, 2: 0+200, 6: 0+600, 10: 1+000, 14: 1+450}

routes:
  S0-SV1: {from: S0, to: SV1}
  SV1-SV2: {from: SV1, to: SV2, overlap: 180}  # 20 m short of the overlap circuit's far joint
  SV2-SV3:
    from: SV2
    to: SV3
    overlap: 160
    overlap_timer: {start: 200, seconds: 120}
    overlap_release_speed: onboard
  SV3-SV4: {from: SV3, to: SV4}
