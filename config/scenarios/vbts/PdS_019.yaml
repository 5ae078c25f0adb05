format: scenario/1
name: A tripped train slides over facing points, and gets a new authority after an Override
covers: [vbts:PdS_019]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 5+880}

steps:
  - do: reach
    with: {place: odd 6+200, speed: line}
  - drive: A
    automatic: false
  - do: reports
  - reader: A
    mode: FN
  - train: A
    before: odd 6+320
  - stop_train: A
    at: rbc
  - forbid: rbc > A 18
  - do: STOP
  - do: VBG_MISSED
    with: {group: 256/642}
  - meanwhile:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: PT, NID_LRBG: 256/610}, packet 44/103: present}
  - do: POST_TRIP
  - reader: A
    mode: TD
    for: 1
  - forbid: A > rbc 132
  - override: A
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR}, packet 44/103: present}
    within: 1
  - forbid: A > rbc 136               # the position and the lie of the points are enough
    with: {packet 0: {M_MODE: OS}, packet 44/103: present}
  - do: FIRST_MA
    with:
      ends_at: O8
      on_sight: 900
      from: 750
      points: {points: {first: {M_PTID: 4}, any: {M_PTID: 1, Q_PTSTATUS: 1}}}
  - reader: A
    mode: FN
  - do: no emergency
