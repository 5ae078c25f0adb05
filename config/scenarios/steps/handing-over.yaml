# Steps for testing `west` as the handing-over RBC of train A, on the border line.
format: steps/1

define:
  # A simulated train starts its mission, but stays where it is.
  hold:
    - drive: A
      speed: 0

  # A scripted east answers the first request, and the train is authorised across the border.
  inform:
    with: {to: E6}
    steps:
      - expect: west > east 202
        within: 20
      - send: east > west 221
        with: {ends_at: $to}
      - expect: west > A 3
        with: {ends_at: $to, packet 131: present}
        within: 2
      - wait: 2

  # Both.
  hold and inform:
    - do: hold
    - do: inform

  # The same, with our own RBC as east.
  hold until authorised across:
    - do: hold
    - train: A
      authority_ends_at: E8
      within: 20
    - wait: 2

  # A scripted train opens its session and gives its data.
  report in:
    with: {mode: SB}
    steps:
      - send: A > west 155
      - expect: west > A 32
      - send: A > west 159
      - send: A > west 157
      - send: A > west 129
        mode: $mode
      - expect: west > A 8
      - wait: 1

  # It goes on to Full Supervision.
  start:
    - do: report in
    - send: A > west 132
    - expect: west > A 3
      within: 2
    - send: A > west 136
      mode: FS

  # The authority is cut back and the handover is cancelled, both at once.
  cut back and cancelled:
    with: {to: main 4+000, within: 2}
    steps:
      - in_any_order:
          - expect: west > A 3
            with: {ends_at: $to, packet 131: absent}
            within: $within
          - expect: west > east 204
            with: {NID_ENGINE: A, NID_BG: 40}
            within: $within
