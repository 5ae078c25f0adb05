format: scenario/1
name: A reversing area outlasts a shorter and an On Sight authority, and the train backs in it
covers: esc:RV_002
lab: tunnel
line: esc-b-reversing
include: [esc-line]
trains: {A: {start: main 0+920}}
with:
  area: {D_STARTREVERSE: 200, L_REVERSEAREA: 700}
  limits: {D_REVERSE: 900, V_REVERSE: 6}
variants:
  version 1: {profile: rfi, rbcs: {rbc: {m_version: 16}}}
  af3: {profile: rfi-af3}

steps:
  - expect_next: rbc > A 3
    with: {NID_LRBG: 256/10, packet 138: $area, packet 139: $limits}
    as: first
  - do: run past
    with: {place: main 1+010, speed: 30}
  - occupy: t3b
  - expect_next: rbc > A 3
    with:
      ends_at: S2
      packet 15: {L_ENDSECTION: "< first.L_ENDSECTION"}
      packet 138: $area
      packet 139: $limits
    within: 2
  - wait: 1
  - set_route: S2-S3
    on_sight: true
  - expect_next: rbc > A 3
    with:
      packet 15: {L_ENDSECTION: ">= 1050"}
      packet 80: {modes: [{M_MAMODE: 0}]}
      packet 138: $area
      packet 139: $limits
    within: 2
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS}}
  - {train: A, past: main 1+320, within: 60}
  - {drive: A, speed: 0}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: OS, V_TRAIN: 0}}
    within: 30
  - {train: A, speed: 0, within: 5}
  - do: backs to
    with: {place: main 1+300}
