format: scenario/1
name: A train starts in a station from a virtual LRBG, On Sight up to the starting signal
covers: [vbts:SOM_007]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 6+750}

steps:
  - do: hands off
  - set_route: O6-O7
  - meanwhile:
      - expect: A > rbc 157
        with: {packet 0: {NID_LRBG: 256/660}}
  - do: SOM_VALID
  - do: START
  - do: FIRST_MA
    with: {ends_at: O9, on_sight: 400, from: 250, points: {points: {any: {M_PTID: 3, Q_PTSTATUS: 1}}}}
  - always: A > rbc 136
    with: {packet 0: {V_TRAIN: "<= 6"}}
    as: ceiling
  - drive: A
    speed: line
  - {train: A, mode: OS, past: O6, speed: 30, within: 60}
  - lift: ceiling
  - {do: TO_FS, with: {past: O6}}
  - {do: VBG, with: {group: 256/703, mode: FS}}
  - {train: A, mode: FS, before: O7}
