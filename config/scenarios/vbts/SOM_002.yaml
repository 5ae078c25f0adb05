format: scenario/1
name: A cold train that traffic management knows misses a virtual group, and is located at a physical one
covers: [vbts:SOM_002]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 3+900, position: unknown, reader: true}

steps:
  - do: hands off
  - describe_train: o3c
    running_number: 9501
  - forbid: rbc > A 24
    with: {packet 72: {text: Position not validated}}
  - do: SOM_COLD
  - wait: 1
  - do: SR_FREE
  - {do: seeks, with: {group: 256/410}}
  - {do: passes unseen, with: {group: 256/395, lrbg: unknown}}
  - {do: LOCATE, with: {group: 256/410}}
  - {do: FIRST_MA, with: {ends_at: O6, on_sight: 900, from: 750}}
  - {do: VBG, with: {group: 256/430, mode: OS}}
  - {do: TO_FS, with: {past: O4}}
  - {reader: A, mode: FN}
