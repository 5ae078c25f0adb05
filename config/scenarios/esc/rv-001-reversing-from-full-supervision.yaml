format: scenario/1
name: The longest authority carries a reversing area, in which the train stops and backs
covers: esc:RV_001
lab: tunnel
options: {authority: {max_length: 5500}}
include: [esc-line]
trains: {A: {start: main 0+920}}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}}
  af3: {profile: rfi-af3}

steps:
  - expect_next: rbc > A 3
    with:
      NID_LRBG: 256/10
      ends_at: P6  # the last marker within the greatest length
      packet 138: {D_STARTREVERSE: 300, L_REVERSEAREA: 3300}
      packet 139: {D_REVERSE: 3600, V_REVERSE: 6}
  - do: run past
    with: {place: main 1+230, speed: 30}
  - {drive: A, speed: 0}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, V_TRAIN: 0}}
    within: 30
  - {train: A, speed: 0, within: 5}
  - do: backs to
