format: scenario/1
name: A mission ends in Staff Responsible, with the train not located
covers: [vbts:EOM_049]
lab: pilot
include: [vbts]
trains:
  A: {position: unknown, reader: true}

steps:
  - do: hands off
  - describe_train: o2
    running_number: 9501
  - do: SOM_COLD
  - wait: 1
  - do: SR_FREE
  - rbc: rbc
    sees: A
    located: false
  - verification: rbc
    sees: A
    augmentation: open
  - rbc: rbc
    sees: A
    authorised: false
  - do: EOM
  - reader: A
    mode: TD
  - reader: A
    mode: SB
    within: 31
