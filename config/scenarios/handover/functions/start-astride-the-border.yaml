format: scenario/1
name: A train that starts astride the border gets SR, as no authority would reach past its front
lab: border
trains: {A: {start: main 3+996}}

steps:
  - expect: A > west 132
  - expect_next: west > A 2|3
    with: {D_SR: 2000}
    within: 1
  - train: A
    mode: FS
    obeys: east
    within: 120
