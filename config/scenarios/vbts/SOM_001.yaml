format: scenario/1
name: A cold train that nobody can place is located at a physical group, and then finds virtual ones
covers: [vbts:SOM_001]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 2+550, position: unknown, reader: true}

steps:
  - do: hands off
  - reader: A
    mode: SC
    within: 1
  - do: SOM_COLD
  - do: SR_ZERO
  - forbid: rbc > A 3|33
    until: rbc > A 24
    until_with: {packet 44/5: present}
  - override: A
  - drive: A
    speed: line
  - do: LOCATE
    with: {group: 256/260}
  - do: FIRST_MA
    with: {on_sight: 400, from: 250}
  - do: VBG
    with: {group: 256/270, mode: OS}
  - do: TO_FS
  - do: VBG
    with: {group: 256/320, mode: FS}
  - reader: A
    mode: FN
    confirmed: 256/320
