format: scenario/1
name: An entry that the operator has cancelled is given again once the stop is revoked
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 0+600, begins: national, reader: true}

steps:
  - forbid: rbc > A 16|18
  - drive: A
    speed: 60
  - do: entry is announced
    with: {within: 120}
  - stop_train: A
    at: rbc
  - expect: rbc > A 24
    with: {M_ACK: 1, packet 41: {D_LEVELTR: 32767, levels: [{M_LEVELTR: 1, NID_NTC: 11}]}}
    within: 1
  - close_signal: O1
  - forbid: rbc > A 3
    for: 10
  - open_signal: O1
  - forbid: rbc > A 3
    for: 10
  - revoke_stop: A
    at: rbc
  - do: entry is announced
    with: {ends_at: O4}
  - train: A
    mode: FS
    within: 60
