format: scenario/1
name: A train starts on the line from a virtual LRBG
covers: [vbts:SOM_006]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 2+750}

steps:
  - do: hands off
  - forbid: rbc > A 24              # the reader is on the map, and needs no validated position
    with: {packet 44/5: present}
  - do: SOM_VALID
  - do: START
  - do: FIRST_MA
    with: {on_sight: 300, from: 150}
  - always: rbc > A 3
    with: {packet 44/6: present}
  - drive: A
    speed: line
  - do: VBG
    with: {group: 256/280, mode: OS}
  - reader: A
    mode: FN
    confirmed: 256/280
