format: scenario/1
name: A train that cannot stop keeps its route beyond the border
lab: border
trains: {A: {start: main 3+050, acceleration: 2, deceleration: 0.4}}

steps:
  - {train: A, speed: ">= 150", within: 60}
  - request_release: E5-E6
  - {expect: east > west 224, with: {ends_at: E5}, within: 2, as: proposal}
  - {expect: west > A 9, with: {ends_at: E5}, within: 2}
  - {expect: A > west 138, within: 2}
  - expect: west > east 206
    with: {T_RBCCONF: proposal.T_RBC, Q_RRICONFSTATUS: 1}
    within: 2
  - {route: E5-E6, is: locked, for: 3}
  - {train: A, authority_ends_at: E8, trips: 0}
