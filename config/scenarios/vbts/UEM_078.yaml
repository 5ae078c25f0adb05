format: scenario/1
name: An occupation further on in the train's own block section stops it, until the trip is over
covers: [vbts:UEM_078]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: reach
    with: {place: odd 3+120, speed: 30}
  - drive: A
    automatic: false
  - forbid: rbc > A 3|15
  - occupy: o3c                       # o3b, which lies between, stays clear
  - do: STOP
  - warned: rbc
    of: section o3c is occupied
  - forbid: rbc > A 18
    until: rbc > A 6
  - do: POST_TRIP
  - do: REVOKE
  - do: no emergency
  - train: A
    mode: PT
