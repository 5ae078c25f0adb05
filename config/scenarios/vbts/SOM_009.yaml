format: scenario/1
name: A mission that is restarted during a radio outage in FS begins in FS again
covers: [vbts:SOM_009]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 2+920}

steps:
  - {do: reach, with: {place: odd 3+150, speed: 55}}
  - do: halt
  - do: hands off
  - {do: reports, with: {lrbg: 256/320, speed: 0, within: 9}}
  - do: restart in an outage
  - do: START
  - {do: MA, with: {ends_at: O5, points: {points: 0}}}
  - {do: reports, with: {within: 1}}
  - drive: A
    speed: line
  - {do: VBG, with: {group: 256/350, mode: FS}}
