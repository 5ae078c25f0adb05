format: scenario/1
name: A train that no describer names crosses the border with no null complement
covers: [handover:4.3.6.2]
lab: border-acc-av
interlocking: {train_describer: false}
trains: {A: {start: main 3+800, radios: 1}}

steps:
  # With one radio, east sees e5 occupied long before it hears from the train.
  - forbid: east > west 221  # 4.3.6.2
    with: {Q_RRIMACHANGE: 3}
  - forbid: east > A 15|16
  - expect: east > west 222
  - expect: east > A 3
    within: 5
  - {train: A, obeys: east, mode: FS, trips: 0}
