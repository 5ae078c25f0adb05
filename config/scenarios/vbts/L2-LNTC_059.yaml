format: scenario/1
name: A train leaves for the national system, and its session ends once its rear is out
covers: [vbts:L2-LNTC_059]
lab: pilot
include: [vbts-borders]
trains:
  A: {start: odd 7+880}

steps:
  - close_signal: O8
  - do: reach
    with: {place: odd 8+050, speed: 100}
  - do: EXIT
