format: scenario/1
name: A mission that is restarted during a radio outage in OS begins On Sight again
covers: [vbts:SOM_010]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 2+750}

steps:
  - do: stand with authority
  - do: hands off
  - {do: reports, with: {mode: OS, lrbg: 256/270, within: 9}}
  - do: restart in an outage
  - do: START
  - {do: FIRST_MA, with: {on_sight: 300, from: 150}}
  - drive: A
    speed: line
  - {do: VBG, with: {group: 256/280, mode: OS}}
