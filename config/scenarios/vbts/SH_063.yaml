format: scenario/1
name: A train shunts over a virtual group, and starts its next mission from it
covers: [vbts:SH_063]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 5+920}

steps:
  - do: stands in the yard
  - do: SHUNT
  - forbid: A > rbc 136
    with: {packet 44/105: {NID_VALBG: 256/660}}
  - {do: shunts past, with: {place: 256/660}}
  - {reader: A, mode: FN, confirmed: 256/642}
  - do: SHUNT_EXIT
  - meanwhile:
      - expect: A > rbc 157
        with: {packet 0: {NID_LRBG: 256/660}}
  - {do: leaves the yard, with: {on_sight: 400}}
