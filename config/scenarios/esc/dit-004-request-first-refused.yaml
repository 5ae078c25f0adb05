format: scenario/1
name: The request to shorten goes with the shorter authority, and a fast train refuses it
covers: esc:DIT_004
lab: station
profile: rfi-trri
include: [esc-line]
trains: {A: {start: main 1+920}}

steps:
  - do: run past
    with: {place: main 2+660, speed: 80}
  - drop: A > rbc 132  # an answer to one would look like the authority that is expected
    count: all
  - train: A
    authority_ends_at: END
  - request_release: H-SM
    signal_to_stop: true
  - forbid: A > rbc 146  # so message 9 has not waited for the authority to be acknowledged
    until: rbc > A 9
  - in_any_order:
      - expect_next: rbc > A 9
        with: {NID_LRBG: 256/20, packet 15: {L_ENDSECTION: 1049}}
        within: 2
        as: proposal
      - expect_next: rbc > A 3
        with: {NID_LRBG: 256/20, packet 15: {L_ENDSECTION: 1050}}
        within: 2
  - expect: A > rbc 138
    since: proposal
    within: 2
  - route: H-SM
    is: locked
    consent: refused
    within: 2
    for: 2
  - train: A
    authority_ends_at: H
