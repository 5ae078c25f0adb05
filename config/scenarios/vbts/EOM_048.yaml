format: scenario/1
name: A mission ends in On Sight
covers: [vbts:EOM_048]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: stand with authority
  - train: A
    mode: OS
  - verification: rbc
    sees: A
    augmentation: open
  - rbc: rbc
    sees: A
    authorised: true
  - do: EOM
  - reader: A
    mode: FN
    for: 35
