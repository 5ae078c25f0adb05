format: scenario/1
name: A train with an invalid position is located at the virtual group ahead of it, and asks for its authority
covers: [vbts:SOM_014]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 2+785, position: invalid, lrbg: "280"}

steps:
  - do: hands off
  - forbid: rbc > A 24
    with: {packet 44/5: present}
  - do: OPEN
  - {do: POS_UNKNOWN, with: {status: 0}}
  - do: VERSION
  - do: AUG
  - {reader: A, mode: FN}
  - do: DATA
  - do: SR_ZERO
  - forbid: rbc > A 3|33
    as: not asked for
  - override: A
  - {do: reports, with: {mode: SR, within: 9}}
  - {rbc: rbc, sees: A, located: false, for: 1}
  - drive: A
    speed: line
  - {do: VBG, with: {group: 256/280, mode: SR}}
  - {rbc: rbc, sees: A, located: true}
  - do: halt
  - lift: not asked for
  - do: START
  - {do: FIRST_MA, with: {on_sight: 200, from: 50}}
  - drive: A
    speed: line
  - do: TO_FS
