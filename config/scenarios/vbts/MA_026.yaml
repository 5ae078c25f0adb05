format: scenario/1
name: A new satellite brings its navigation data, and then corrections that include it
covers: [vbts:MA_026]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 2+720}

steps:
  - do: stand with authority
  - expect: rbc > A 24
    with: {packet 44/3: {satellites: 6}}
  - train: A
    mode: OS
    authority_ends_at: O5
  - wait: 2
  - new_satellite: 7
    at: rbc
  - expect_next: rbc > A 24
    with: {M_ACK: 1, packet 44/8: [{NID_PRN: 7}]}
    within: 1
    as: sent
  - in_any_order:
      - do: acknowledged
      - expect: rbc > A 24
        with: {packet 44/3: {satellites: {count: 7, last: {NID_PRN: 7, Q_SATSTATUS: 0}}}}
        within: 1
  - drive: A
    speed: 30
  - do: VBG
    with: {group: 256/280, mode: OS}
  - expect: A > rbc 136               # the fix used all seven
    with: {packet 44/105: {NID_VALBG: 256/280, M_USED_PRN: 0x7F}}
    since: sent
  - reader: A
    mode: FN
    confirmed: 256/280
