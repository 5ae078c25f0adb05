format: scenario/1
name: A train without satellites enters level 2, and passes virtual groups by odometry
covers: [vbts:LNTC-L2_055]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: {satellites: false}}

steps:
  - close_signal: O3
  - forbid: A > rbc 136
    with: {packet 44/105: present}
  - do: APPROACH
  - do: ENTRY_MA
  - do: ENTRY_UPDATE
    with: {lrbg: 256/170}
  - do: BORDER_IN
  - do: VBG_BLIND
    with: {group: 256/230}
  - train: A
    mode: FS
