# An invented line with short blocks: a distant marker SV2, a home marker SV3 and a starting
# marker SV4. Each marker stands 50 m before a joint and 150 m after a balise group.
format: line/1
name: Distant, home and starting markers (invented)
nid_c: 256

tracks:
  main:
    from: 0+000
    to: 2+500
    rbc: rbc
    speed: 100
    sections:
      {0+000: s0, 0+400: s1, 0+800: s2, 1+200: overlap, 1+350: berth, 1+600: exit, 1+750: s4,
       2+000: s5}
    markers:
      S0: 0+000
      SV1: {at: 0+350, danger_point: 50}
      SV2: {at: 0+750, danger_point: 30, release_speed: 0}  # 20 m short of the joint
      SV3: {at: 1+150, danger_point: 50}
      SV4: {at: 1+550, danger_point: 50, release_speed: 0, starting: true}
      SV5: {at: 1+950, danger_point: 50}
      END: {at: 2+400, danger_point: 50}
    balise_groups: {1: 0+100, 2: 0+200, 6: 0+600, 10: 1+000, 14: 1+400, 18: 1+800, 22: 2+250}
    axle_load_limits:
      bridge: {from: 1+650, to: 1+700, speeds: {C4: 60}}

routes:
  S0-SV1: {from: S0, to: SV1}
  SV1-SV2: {from: SV1, to: SV2}
  SV2-SV3: {from: SV2, to: SV3, overlap: 180}  # 20 m short of the overlap circuit's far joint
  SV3-SV4:
    from: SV3
    to: SV4
    overlap: 160
    overlap_timer: {start: 200, seconds: 120}
    overlap_release_speed: onboard
  SV4-SV5: {from: SV4, to: SV5}
  SV5-END: {from: SV5, to: END}
