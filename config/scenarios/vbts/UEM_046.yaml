format: scenario/1
name: The operator stops and releases all trains, and one sets back over points and loses its map position
covers: [vbts:UEM_046]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 6+880}
  B: {engine: 102, start: even 2+850, facing: rising, length: 100, reader: {starts: FN}}

steps:
  - set_route: O6-O7
    on_sight: true
  - train: A                          # points 2 lie at 7+100
    mode: OS
    past: odd 7+080
    within: 120
  - drive: A
    speed: 10
    automatic: false
  - drive: B
    automatic: false
  - train: A
    past: odd 7+103
    within: 20
  - stop_trains: all
    at: rbc
  - meanwhile:
      - {do: STOP, with: {train: B}}
  - do: STOP
  - do: POST_TRIP
  - {do: POST_TRIP, with: {train: B}}
  - revoke_stops: all
    at: rbc
  - meanwhile:
      - expect: rbc > B 18
        with: {M_ACK: 1, NID_EM: 0}
        within: 1
  - do: REVOKE
  - do: no emergency
  - {do: no emergency, with: {train: B}}
  - do: reports
    with: {mode: PT, speed: 0}
  - reader: A
    mode: FN
  - set_back: A
    metres: 19
  - reader: A
    mode: TD
    within: 20
  - train: A
    mode: PT
    speed: 0
    before: odd 7+100
    within: 20
