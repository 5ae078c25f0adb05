format: scenario/1
name: A train shunts over facing points, so its next start does not locate it
covers: [vbts:SH_062]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 5+920}

steps:
  - {do: stands in the yard, with: {place: odd 6+700}}
  - do: SHUNT
  - {reader: A, mode: FN}
  - {do: shunts past, with: {place: odd 7+200}}
  - {reader: A, mode: SB, corrections: false}
  - do: SHUNT_EXIT
  - restart_mission: A
  - {do: ambiguous start, with: {augmentation: VERSION and AUG_COLD}}
  - override: A
  - {do: seeks, with: {group: 256/770}}
  - {do: passes unseen, with: {group: 256/730, lrbg: 256/703}}
  - {train: A, mode: SR}
  - {rbc: rbc, sees: A, located: false}
  - {deactivate_shunting: yard, at: rbc}  # refused if the area were no longer active
