format: scenario/1
name: A detection with stale corrections is refused, and the reader falls back to a physical group
covers: [vbts:MA_025]
lab: pilot
include: [vbts-outages]
trains:
  A: {start: odd 4+880, redial: 15}

steps:
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - do: reach
    with: {place: odd 5+780, speed: 40}
  - do: refused detection
    with: {group: 256/580, confirmed: 256/550, ends_at: O6, next: 256/610}
