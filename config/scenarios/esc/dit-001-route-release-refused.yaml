format: scenario/1
name: The authority is cut back, the train refuses one metre less, and the route stays locked
covers: esc:DIT_001
lab: station
include: [esc-line]
trains: {A: {start: main 1+920}}
with: {then: authority restated}
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}}
  hr3: {profile: rfi-hr3}
  ltcl: {profile: rfi-ltcl, with: {then: no authority}}

define:
  authority restated:
    - do: authority
      with: {to: H}
    - do: reports Full Supervision
  no authority:
    - forbid: rbc > A 3
      for: 2

steps:
  - do: run past
    with: {place: main 2+660, speed: 80}
  - drop: A > rbc 132  # an answer to one would look like the authority that is expected
    count: all
  - request_release: H-SM
    signal_to_stop: true
  - forbid: rbc > A 9
    until: A > rbc 146
  - do: authority
    with: {to: H}
  - expect_next: rbc > A 9
    with: {packet 15: {L_ENDSECTION: authority.L_ENDSECTION - 1}}
    within: 2
  - expect: A > rbc 138
    within: 2
  - do: $then
  - signal: H
    shows: stop
  - route: H-SM
    is: locked
    consent: refused
    for: 2
  - train: A
    authority_ends_at: H
