format: scenario/1
name: A detection with stale corrections is refused, and the reader falls back to a virtual group
covers: [vbts:MA_024]
lab: pilot
include: [vbts-outages]
trains:
  A: {redial: 15}

steps:
  - cancel_route: O5-O6
  - do: reach
    with: {place: odd 3+480, speed: 40}
  - do: refused detection
    with: {group: 256/350, confirmed: 256/320, wide: 13, next: 256/380}
