format: scenario/1
name: A train overrides the operator's stop, which ends without a revocation
covers: [vbts:UEM_044]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: reach
    with: {place: odd 3+440}
  - drive: A
    automatic: false
  - forbid: rbc > A 18
  - stop_train: A
    at: rbc
  - do: STOP
  - do: VBG
    with: {group: 256/350, mode: TR}
  - do: POST_TRIP
  - forbid: A > rbc 132
    until: rbc > A 3
  - do: OVERRIDE
  - do: FIRST_MA
    with: {ends_at: O6, on_sight: 500, from: 350}
  - do: no emergency
  - do: TO_FS
    with: {past: odd 4+000}
