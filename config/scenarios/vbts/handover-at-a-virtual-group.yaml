format: scenario/1
name: A train is handed over at a virtual border group
description: >-
  X2Rail-5 D6.2 has no handover, so the expectations are our own. West's authority tells the reader
  how the points beyond the border lie. East checks the versions once it has the train.
lab: border
line: border-virtual
applications: {virtual-balises: {}}
trains:
  A: {start: main 0+500, to: L3, reader: {starts: FN}}
with: {to: L3, lie: 2, group: 256/1330}
variants:
  into the loop: {}
  straight on, with one radio:
    trains: {A: {to: E3, radios: 1}}
    with: {to: E3, lie: 1, group: 256/330}

steps:
  - forbid: A > * 136               # no linked group is missed
    with: {packet 4: present}
  - forbid: east > A 24
    with: {packet 44: present}
    until: east > west 222
  - expect: west > A 3
    with:
      ends_at: $to
      packet 5: {links: {any: {NID_BG: 200}}}
      packet 44/6: {points: [{M_PTID: P1, Q_PTSTATUS: $lie}]}
  - expect: east > west 222
    within: 200
  - expect: east > A 24
    with: {M_ACK: 1, packet 44/1: present}
    within: 1
  - expect: A > east 136
    with: {packet 44/100: {Q_IFPROTOVERCHKRES: 1, Q_DBVALIDATE: 1}}
    within: 1
  - in_any_order:
      - expect: east > A 24
        with: {packet 44/11: present}
        within: 1
      - expect: east > A 3
        with: {packet 44/6: {points: [{M_PTID: P1, Q_PTSTATUS: $lie}]}}
        within: 1
      - expect: A > east 136
        with: {packet 0: {NID_LRBG: 256/200}}
        within: 5
  - reader: A
    mode: FN
    confirmed: 256/200
    within: 5
  - expect: east > A 24
    with: {packet 44/9: {M_PTID: P1, Q_PRINTEGRITYCHECK: 0}}
  - expect: east > A 24
    with: {packet 44/10: {NID_VALBG: $group, Q_PRINTEGRITYCHECK: 0}}
  - verification: west
    sees: A
    status: none
    augmentation: closed
  - train: A
    arrived: true
    trips: 0
    within: 120
