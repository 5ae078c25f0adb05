format: scenario/1
name: A route whose signal has gone to stop is released once the train agrees
lab: station
include: [missions]
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}
  ltcl: {profile: rfi-ltcl}

steps:
  - do: stand past
  - request_release: H-SM
    signal_to_stop: true
  - expect_next: rbc > A 3|9
    with: {ends_at: H, packet 21: present}
    as: shorter
  - expect: A > rbc 146
  - expect_next: rbc > A 9
    with: {packet 15: {L_ENDSECTION: shorter.L_ENDSECTION - 1}, packet 80: absent}
  - expect: A > rbc 137
  - expect_next: rbc > A 3
    with: {packet 15: {L_ENDSECTION: shorter.L_ENDSECTION - 1}}
  - route: H-SM
    is: free
    consent: granted
  - forbid: rbc > A 3
    for: 5
