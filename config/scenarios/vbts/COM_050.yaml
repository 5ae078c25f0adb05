format: scenario/1
name: The radio fails before a virtual group is confirmed, and the reader falls back after 30 s
covers: [vbts:COM_050]
lab: pilot
include: [vbts-outages]
trains:
  A: {redial: 15}

steps:
  - cancel_route: O5-O6
  - do: reach
    with: {speed: 50}
  - do: VBG
    with: {group: 256/320, mode: FS}
  - drop: rbc > A 24                  # the link fails under the answer
    with: {packet 44/10: present}
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: FS, L_DOUBTOVER: "<= 8"}, packet 44/105: {NID_VALBG: 256/350}}
  - meanwhile:
      - reader: A
        unconfirmed: 1
        for: 29.5
      - reader: A
        unconfirmed: 0
        confirmed: 256/320
        within: 1
  - do: long outage
    with: {front: odd 3+700}
  - wait: 11
  - do: reconnects                    # 7 m at group 320, and 2 % of the 500 m since
    with: {lrbg: 256/350, doubt: ">= 16"}
  - train: A
    mode: FS
  - reader: A
    mode: FN
