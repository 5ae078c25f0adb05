format: scenario/1
name: The operator stops and releases a train, which sets back over its virtual group
covers: [vbts:UEM_045]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: reach
    with: {place: odd 3+170, speed: 30}
  - drive: A
    speed: 10
    automatic: false
  - do: VBG
    with: {group: 256/320, mode: FS}
  - stop_train: A
    at: rbc
  - do: STOP
  - forbid: rbc > A 18
    as: not revoked
  - do: POST_TRIP
  - wait: 5
  - lift: not revoked
  - revoke_stop: A
    at: rbc
  - do: REVOKE
  - do: no emergency
  - do: VBG_TWICE
    with: {group: 256/320}
  - rbc: rbc
    sees: A
    located: true
