format: scenario/1
name: A train enters level 2, with its authority renewed at a virtual group on the approach
covers: [vbts:LNTC-L2_054]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: true}

steps:
  - close_signal: O3
  - do: APPROACH
  - do: ENTRY_MA
  - do: VBG
    with: {group: 256/150, mode: SN}
  - do: entry authority
    with: {lrbg: 256/150}
  - do: BORDER_IN
  - do: VBG
    with: {group: 256/230, mode: FS}
  - reader: A
    mode: FN
    confirmed: 256/230
