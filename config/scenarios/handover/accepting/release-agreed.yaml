format: scenario/1
name: A train that can stop gives a route beyond the border back
lab: border

steps:
  - {train: A, authority_ends_at: E8, within: 20}
  - wait: 2
  - request_release: E5-E6
  - {expect: east > west 224, with: {ends_at: E5}, within: 2, as: proposal}
  - {expect: west > A 9, with: {ends_at: E5}, within: 2}
  - {expect: A > west 137, within: 2}
  - expect: west > east 206
    with: {T_RBCCONF: proposal.T_RBC, Q_RRICONFSTATUS: 2}
    within: 2
  - {route: E5-E6, is: free, within: 2}
  - {train: A, authority_ends_at: E5, trips: 0, for: 5}
