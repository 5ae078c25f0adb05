format: scenario/1
name: The authority is cut back, the train grants one metre less, and the route is released
covers: esc:DIT_002
lab: station
include: [esc-line]
trains: {A: {start: main 1+920}}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}
  ltcl: {profile: rfi-ltcl}

steps:
  - do: run past
    with: {place: main 2+100, speed: 30}
  - request_release: H-SM
    signal_to_stop: true
  - forbid: rbc > A 9
    until: A > rbc 146
  - delay: rbc > A 9  # to see that the route waits for the answer
    by: 1.5
  - do: authority
    with: {to: H}
  - expect_next: rbc > A 9
    with: {packet 15: {L_ENDSECTION: authority.L_ENDSECTION - 1}}
    within: 2
    as: proposal
  - route: H-SM
    is: locked
    consent: none
    for: 0.5
  - expect: A > rbc 137
    since: proposal
    within: 4
  - do: authority
    with: {to: main 2+949, p15: {L_ENDSECTION: proposal.L_ENDSECTION}}
  - route: H-SM
    is: free
    consent: granted
    within: 2
