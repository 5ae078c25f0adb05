format: scenario/1
name: A reader with another map stays off, and its train is braked at the second virtual group
covers: [vbts:SOM_005]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 2+550, position: unknown, reader: {map_version: 2}}

steps:
  - do: mission without a reader
    with: {map: 0, cause: its map version differs}
