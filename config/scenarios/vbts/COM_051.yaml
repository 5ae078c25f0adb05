format: scenario/1
name: A session outlasts a radio outage in FS and one in OS, but not one of 300 s
covers: [vbts:COM_051]
lab: pilot
include: [vbts-outages]
trains:
  A: {redial: 15}

steps:
  - set_route: O3-O4
    on_sight: true
  - close_signal: O4
  - do: reach
    with: {place: odd 3+210, speed: 30}
  - do: reports
  - do: long outage
    with: {front: odd 3+340}
  - do: RADIO_UP
    with: {ends_at: O3}
  - do: corrections catch up
  - do: OS_AHEAD
  - do: reports
    with: {mode: OS, lrbg: 256/410}
  - do: long outage
    with: {front: odd 4+170}
  - drive: A
    speed: 0
  - do: RADIO_UP
    with: {mode: OS, modes: {modes: [{M_MAMODE: 0}]}}
  - do: corrections catch up
  - do: reports
    with: {mode: OS}
  - cut_radio: A
  - wait: 299
  - rbc: rbc
    sees: A
    session: interrupted
    authorised: true
  - rbc: rbc
    sees: A
    session: lost
    located: true
    running_number: "9501"
    within: 2
  - wait: 59
  - rbc: rbc
    sees: A
    session: lost
  - verification: rbc
    sees: A
    augmentation: open
  - wait: 1
  - do: deleted
  - reader: A
    mode: FN
