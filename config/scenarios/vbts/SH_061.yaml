format: scenario/1
name: The operator ties an unlocated train to a shunting area, and its next start is valid
covers: [vbts:SH_061]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 6+750, position: unknown, reader: true}

steps:
  - do: hands off
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - {activate_shunting: yard, at: rbc}
  - do: SOM_COLD
  - do: SR_ZERO
  - request_shunting: A           # not before it is tied to the area
  - expect: rbc > A 27
    within: 1
  - wait: 1
  - {assign_shunting: yard, to: A, at: rbc}
  - do: SHUNT
  - {reader: A, mode: TD}
  - {reader: A, mode: SB, within: 30}
  - {do: shunts past, with: {place: 256/680}}
  - {reader: A, mode: FN}
  - do: SHUNT_EXIT
  - {do: leaves the yard, with: {on_sight: 200}}
  - {do: VBG, with: {group: 256/703, mode: FS}}
