format: scenario/1
name: A reader stops finding virtual groups when the accepting RBC has another map
description: X2Rail-5 D6.2 has no handover, so the expectations are our own.
lab: border
line: border-virtual
applications: {virtual-balises: {}}
rbcs:
  east: {applications: {virtual-balises: {map_version: 2}}}
trains:
  A: {start: main 0+500, to: E3, reader: {starts: FN}}

steps:
  - expect: west > A 24
    with: {packet 44/10: {NID_VALBG: 256/160, Q_PRINTEGRITYCHECK: 0}}
  - expect: east > A 24
    with: {packet 44/1: {M_DBVERSION: 2}}
  - expect: A > east 136
    with: {packet 44/100: {Q_IFPROTOVERCHKRES: 1, Q_DBVALIDATE: 0}}
    within: 1
  - forbid: east > A any
    with: {packet 44: present}
  - verification: east
    sees: A
    status: inactive
    augmentation: closed
    within: 1
  - reader: A
    mode: SC
  - expect: A > east 136            # it misses a linked group
    with: {packet 4: {M_ERROR: 0}}
