format: scenario/1
name: An authority in FS is shortened to the next signal, and extended again
covers: [vbts:MA_022]
lab: pilot
include: [vbts]
trains:
  A: {}

steps:
  - cancel_route: O5-O6
  - do: reach
    with: {speed: 80}
  - train: A
    authority_ends_at: O5
  - do: VBG
    with: {group: 256/320, mode: FS}
  - close_signal: O3
  - do: MA
    with: {ends_at: O3, points: {points: 0}}
  - wait: 2
  - forbid: rbc > A 3
    with: {ends_at: O5}
    until: A > rbc 132
  - open_signal: O3
  - do: EXTEND
    with: {ends_at: O5, points: {points: 0}}
  - do: reports
    with: {lrbg: 256/410}
  - do: VBG
    with: {group: 256/430, mode: FS}
  - reader: A
    mode: FN
    confirmed: 256/430
