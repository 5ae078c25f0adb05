format: scenario/1
name: A train without a reader follows one that loses its satellites
covers: [vbts:2Trains_075]
lab: pilot
include: [vbts]
line: pilot-following
trains:
  A: {start: main 0+500, reader: false}
  B:
    {engine: 102, running_number: 9502, length: 100, pause: 1, data_entry: 4, start: main 1+670,
     reader: {starts: FN}}

steps:
  - forbid: rbc > A any
    with: {packet 44/6: present}
  - drive: B
    speed: 40
  - train: A
    mode: FS
    authority_ends_at: F2
    within: 60
  - do: follows
    with: {from: F2, clear: main 1+895, to: F3}
  - lose_satellites: B
  - forbid: B > rbc 136
    with: {packet 44/105: present}
  - meanwhile:
      - {do: VBG_BLIND, with: {train: B, group: 256/250}}
      - expect: B > rbc 136
        with: {packet 0: {M_MODE: FS, NID_LRBG: 256/270}}
        as: second
      - expect: B > rbc 136
        with: {packet 0: {M_MODE: FS, NID_LRBG: 256/290, L_DOUBTOVER: "> second.L_DOUBTOVER"}}
  - do: follows
    with: {from: F3, clear: main 2+495, to: F4}
