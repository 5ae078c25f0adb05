format: scenario/1
name: A mission ends in Full Supervision
covers: [vbts:EOM_047]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: stand past
    with: {place: odd 3+020}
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
