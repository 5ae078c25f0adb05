format: scenario/1
name: A valid position beyond facing points does not locate the train
covers: [vbts:SOM_011]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 6+550, lrbg: "610", reader: {starts: SB}}

steps:
  - do: hands off
  - set_route: O6-O7
  - do: ambiguous start
  - override: A
  - {do: seeks, with: {group: 256/680}}
  - {do: passes unseen, with: {group: 256/660, lrbg: 256/610}}
  - {do: LOCATE, with: {group: 256/680}}
  - {do: FIRST_MA, with: {ends_at: O9, on_sight: 200, from: 50}}
  - {do: TO_FS, with: {past: O6}}
