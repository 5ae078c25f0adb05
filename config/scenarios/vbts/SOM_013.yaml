format: scenario/1
name: A train whose reader lost the map at facing points starts its next mission unlocated
covers: [vbts:SOM_013]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 6+150}

steps:
  - do: report in
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - do: OVERRIDE
  - drive: A
    speed: line
  - do: MAP_LOST
  - {train: A, past: odd 6+520, within: 60}
  - do: halt
  - {train: A, mode: SR}
  - {do: EOM, with: {after: 35}}
  - {reader: A, mode: TD}
  - {reader: A, mode: SB, within: 30}
  - set_route: O6-O7
  - do: ambiguous start
  - override: A
  - {do: seeks, with: {group: 256/680}}
  - {do: passes unseen, with: {group: 256/660, lrbg: 256/610}}
  - {do: LOCATE, with: {group: 256/680}}
  - {do: FIRST_MA, with: {ends_at: O9, on_sight: 200, from: 50}}
  - {reader: A, mode: FN}
