format: scenario/1
name: A train in SR slows for one balise group and is tripped by the next, and the RBC recognises it
covers: esc:SR_003
lab: station
include: [esc-missions]
interlocking: {automatic_routes: false}
trains: {A: {start: main 3+580}}
profile: rfi-af3

steps:
  - do: report in
  - do: slow down on the berth
  - forbid: rbc > A 2|3|15|16
  - do: balise trips the train
  - do: reports
    with: {mode: PT, within: 10}
