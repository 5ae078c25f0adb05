format: scenario/1
name: A reader with another protocol version stays off, and its train is braked at the second virtual group
covers: [vbts:SOM_004]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 2+550, position: unknown, reader: {protocol_version: "1.3"}}

steps:
  - do: mission without a reader
    with: {protocol: 0, cause: its protocol version differs}
