format: scenario/1
name: The entry waits for the border signal to open, and then for the next report
covers: [vbts:LNTC-L2_056]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: true}

steps:
  - close_signal: O1
  - close_signal: O3
  - forbid: rbc > A 3|33
    as: no authority
  - forbid: rbc > A 24
    with: {packet 41: present}
    as: no announcement
  - do: APPROACH
  - do: VBG
    with: {group: 256/100, mode: SN}
  - do: reports
    with: {mode: SN, lrbg: 256/120}
  - wait: 2
  - open_signal: O1
  - expect_next: A > rbc 136
    with: {packet 0: {M_MODE: SN, NID_LRBG: 256/120}}
    within: 8
  - lift: no authority
  - lift: no announcement
  - do: entry is announced
  - do: BORDER_IN
  - reader: A
    mode: FN
