format: scenario/1
name: A fault in the reader puts the train in System Failure, and the RBC gives it up
covers: [vbts:COM_053]
lab: pilot
include: [vbts]
trains:
  A: {}

steps:
  - do: stand with authority
  - reader: A
    mode: FN
  - verification: rbc
    sees: A
    augmentation: open
  - fail_reader: A
  - reader: A
    mode: SF
  - do: FAIL_CLOSE
