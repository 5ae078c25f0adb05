format: scenario/1
name: In Staff Responsible, one balise group lowers the speed and another trips the train
covers: [vbts:PdS_021]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 5+880}

steps:
  - cancel_route: O6-O7
  - cancel_route: O7-O8
  - do: reach
    with: {place: odd 6+850, speed: line}
  - do: reports
    with: {speed: 0}
  - drive: A
    automatic: false
  - forbid: rbc > A 3|33
  - do: OVERRIDE
  - train: A
    overriding: true
  - do: reports                       # past "stop if in SR", which uses the Override up
    with: {mode: SR, lrbg: 256/695, within: 60}
  - train: A
    overriding: false
  - train: A
    past: odd 7+160
    speed: 30
    within: 40
  - reader: A
    mode: FN
  - train: A                          # the facing points
    past: odd 7+200
    within: 10
  - reader: A
    mode: TD
  - do: reports
    with: {mode: SR, lrbg: 256/770}
  - reader: A
    mode: FN
    within: 1
  - train: A
    texts: [speed reduction to 10 km/h]
    within: 1
    for: 2
  - confirm_text: A
  - train: A
    texts: []
    speed: 10
    within: 10
    for: 5
  - do: reports
    with: {mode: SR, speed: 2}
  - do: reports
    with: {mode: TR, lrbg: 256/795}
  - do: POST_TRIP
  - train: A
    mode: PT
    trips: 1
  - reader: A
    mode: FN
