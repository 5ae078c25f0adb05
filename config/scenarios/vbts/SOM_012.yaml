format: scenario/1
name: A cold train with no satellites gets corrections only once a physical group has located it
covers: [vbts:SOM_012]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 4+750, position: unknown, reader: {satellites: false}}

steps:
  - do: hands off
  - forbid: rbc > A 24
    with: {packet 44/3: present}
    until: A > rbc 136
    until_with: {packet 0: {NID_LRBG: 256/480}}
  - do: OPEN
  - do: POS_UNKNOWN
  - do: versions are compared without a position
  - do: augmentation begins
  - do: DATA
  - do: SR_ZERO
  - {reader: A, mode: SB}
  - override: A
  - {do: seeks, with: {group: 256/480}}
  - expect: A > rbc 136
    with:
      packet 0: {M_MODE: SR, NID_LRBG: 256/480}
      packet 44/100: present
      packet 44/101: present
      packet 44/103: {candidates: 0}
    as: report
  - do: the report comes back
  - {do: corrections, with: {within: 1}}
  - {reader: A, mode: FN}
  - {do: FIRST_MA, with: {ends_at: O7, on_sight: 200, from: 50}}
  - {do: TO_FS, with: {past: O4}}
  - {do: VBG_BLIND, with: {group: 256/520}}
  - {train: A, mode: FS}
