format: scenario/1
name: Without satellites a virtual group keeps the confidence interval, and a physical one resets it
covers: [vbts:MA_028]
lab: pilot
include: [vbts-outages]
trains:
  A: {start: odd 3+880}

steps:
  - close_signal: O4
  - cancel_route: O5-O6
  - do: reach
    with: {place: odd 4+250, speed: 50}
  - do: VBG
    with: {group: 256/430, mode: FS}
  - do: without satellites
  - train: A
    authority_ends_at: O4
  - open_signal: O4
  - do: EXTEND
    with:
      ends_at: O5
      links: {links: {every: {Q_NEWCOUNTRY: 0 | 1, Q_LINKREACTION: 2, Q_LOCACC: 5}}}
  - do: VBG_BLIND
    with: {group: 256/520}
  - expect: A > rbc 136               # 400 m from the last physical group, at 2 %
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/520, L_DOUBTOVER: ">= 15", L_DOUBTUNDER: ">= 15"}}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/550, L_DOUBTOVER: "<= 8", L_DOUBTUNDER: "<= 8"}}
  - reader: A
    mode: FN
