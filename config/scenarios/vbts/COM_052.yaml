format: scenario/1
name: A train overrides and passes a virtual group in an outage, and then gets an authority unasked
covers: [vbts:COM_052]
lab: pilot
include: [vbts-outages]
trains:
  A: {redial: 15}

steps:
  - cancel_route: O5-O6
  - do: reach
    with: {place: odd 3+250, speed: 40}
  - do: reports
  - drive: A
    automatic: false
  - do: long outage
    with: {front: odd 3+390}
  - override: A
  - train: A
    mode: SR
    past: 256/350
    within: 30
  - forbid: A > rbc 132
    until: rbc > A 3
  - forbid: rbc > A 24
    with: {packet 44/3: present}
    until: A > rbc 136
    until_with: {packet 0: {M_MODE: OS}}
  - do: reconnects                    # 7 m at group 320, and 2 % of the 300 m since
    with: {mode: SR, lrbg: 256/350, doubt: ">= 13"}
  - do: FIRST_MA                      # from group 350 to the joint past O3, and to its window
    with: {on_sight: 500, from: 350}
  - do: corrections catch up
  - do: VBG_RECAL
    with: {group: 256/380}
  - train: A
    mode: OS
    shows: EXTENSION OF MA IN FS
    within: 10
