format: scenario/1
name: A train without satellites passes a virtual group by odometry, and leaves level 2
covers: [vbts:L2-LNTC_060]
lab: pilot
include: [vbts-borders, vbts-outages]
trains:
  A: {start: odd 7+880}

steps:
  - close_signal: O8
  - do: reach
    with: {place: odd 8+010, speed: 20}
  - do: without satellites
  - drive: A
    speed: 100
  - forbid: A > rbc 136
    with: {packet 44/105: present}
  - do: VBG_BLIND
    with: {group: 256/830}
  - do: EXIT
