format: scenario/1
name: The request to shorten goes with the shorter authority, and the train grants it
covers: esc:DIT_003
lab: station
profile: rfi-trri
include: [esc-line]
trains: {A: {start: main 1+920}}

steps:
  - do: run past
    with: {place: main 2+100, speed: 30}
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
  - expect: A > rbc 137
    since: proposal
    within: 2
  - route: H-SM
    is: free
    consent: granted
    within: 2
