format: scenario/1
name: A stop at an escape point is granted, and then at the one before it
covers: esc:RCG_001
lab: tunnel
profile: rfi-af2
rbcs: {rbc: {m_version: 16}}
include: [esc-line]
trains: {A: {start: main 0+920}}

steps:
  - do: run past
    with: {place: main 1+020, speed: 30}
  - request_stop: P4
  - forbid: rbc > A 3
    until: A > rbc 137
  - expect_next: rbc > A 9
    with: {NID_LRBG: 256/10, packet 15: {L_ENDSECTION: 3050}}
    within: 2
  - expect: A > rbc 137
    within: 2
  - expect_next: rbc > A 3
    with: {ends_at: P4}
    within: 2
  - expect_next: rbc > A 9
    with: {NID_LRBG: 256/10, packet 15: {L_ENDSECTION: 1050}}
    within: 2
  - expect: A > rbc 137
    within: 2
  - {signal: P4, consent: granted, shows: stop, within: 2}
  - {signal: P2, consent: granted, shows: stop, within: 2}
