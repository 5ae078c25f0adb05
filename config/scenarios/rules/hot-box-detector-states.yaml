format: scenario/1
name: The RBC keeps for its display whether each detector is normal, excluded or reading badly
covers: [rules:OR-78]
lab: valley

steps:
  - wait: 1
  - {display: rbc, detector: first, is: none}  # OR-78
  - {detector: first, reports: excluded}
  - {detector: second, reports: degraded}
  - {display: rbc, detector: first, is: excluded, within: 2}   # OR-78
  - {display: rbc, detector: second, is: degraded, within: 2}  # OR-78
  - {display: rbc, detector: third, is: none}
  - {detector: first, reports: none}
  - {display: rbc, detector: first, is: none, within: 2}
