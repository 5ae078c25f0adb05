format: scenario/1
name: The operator's stop cancels an entry, and the train that crosses in SN is dropped
covers: [vbts:LNTC-L2_058]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: true}

steps:
  - close_signal: O3
  - do: APPROACH
  - do: ENTRY_MA
  - forbid: rbc > A 3|15|16|33
  - stop_train: A
    at: rbc
  - expect: rbc > A 24                # 32767 is "now"
    with: {packet 41: {D_LEVELTR: 32767, levels: [{M_LEVELTR: 1}]}}
    within: 1
  - rbc: rbc
    sees: A
    authorised: false
  - do: reports
    with: {mode: SN}
  - forbid: rbc > A 24
    with: {packet 42: present}
    as: outside
  - train: A
    past: odd 1+900
    speed: 0
    within: 120
  - override: A                       # the national system lets it past the signal
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SN, M_LEVEL: 1, NID_LRBG: 256/200}}
  - lift: outside
  - do: CLOSE
  - reader: A
    mode: FN
