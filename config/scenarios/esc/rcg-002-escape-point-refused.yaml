format: scenario/1
name: A stop at the first escape point is refused, and granted at the next
covers: esc:RCG_002
lab: tunnel
profile: rfi-af2
rbcs: {rbc: {m_version: 16}}
include: [esc-line]
trains: {A: {start: main 0+920}}

steps:
  - do: run past
    with: {place: main 1+650}
  - request_stop: P2
  - forbid: rbc > A 3
    until: A > rbc 137
  - expect_next: rbc > A 9
    with: {NID_LRBG: 256/10, packet 15: {L_ENDSECTION: 1050}}
    within: 2
  - expect: A > rbc 138
    within: 2
  - expect_next: rbc > A 9
    with: {NID_LRBG: 256/10, packet 15: {L_ENDSECTION: 3050}}
    within: 2
  - expect: A > rbc 137
    within: 2
  - {signal: P4, consent: granted, shows: stop, within: 2}
  - {signal: P2, consent: refused, shows: proceed}
