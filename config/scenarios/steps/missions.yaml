# The common openings, for train A and an RBC named `rbc`, under any profile.
format: steps/1

define:
  # The driver neither moves nor presses anything unasked.
  hands off:
    - drive: A
      speed: 0
      automatic: false

  # Up to the acknowledged train data, with the driver's hands off. Start can then be pressed.
  report in:
    - do: hands off
    - expect: rbc > A 8
      within: 20
    - wait: 3

  # The train gets its first authority, in whichever mode, and stays where it is.
  stand with authority:
    - drive: A
      speed: 0
    - expect: rbc > A 3|33
      within: 30
    - wait: 4

  # It runs until it is in Full Supervision and past a place.
  run past:
    with: {place: main 1+050, speed: line}
    steps:
      - drive: A
        speed: $speed
      - train: A
        mode: FS
        past: $place
        within: 300

  # The same, and then it stops as soon as it can.
  stand past:
    with: {place: main 1+050}
    steps:
      - do: run past
        with: {place: $place, speed: 30}
      - drive: A
        speed: 0
      - train: A
        speed: 0
        within: 30
      - wait: 2

  # It runs up to the end of its authority at a marker, and stands in that marker's window.
  draw up to:
    with: {marker: L1}
    steps:
      - drive: A
        speed: line
      - train: A
        speed: "> 0"
        within: 60
      - train: A
        speed: 0
        authority_ends_at: $marker
        within: 400
      - wait: 2

  # The operator stops it, and the driver acknowledges the trip.
  trip:
    - stop_train: A
      at: rbc
    - train: A
      mode: TR
      speed: 0
      within: 90
    - acknowledge_trip: A
    - expect: rbc > A 6
      within: 2
    - revoke_stop: A
      at: rbc
    - expect: rbc > A 18
      within: 2
    - wait: 1

  # What follows a message 150.
  session ends:
    - expect: rbc > A 24
      with: {packet 42: {Q_RBC: 0}}
      within: 2
    - expect: A > rbc 156
      within: 2
    - expect: rbc > A 39
      within: 2
