format: scenario/1
name: The time in which a new mission begins in FS can run from the arrival
lab: station
include: [missions]
profile: rfi-af3
trains: {A: {start: main 2+700}}
options: {mission: {on_sight_waiver: 60, waiver_from: arrival}}

steps:
  - close_signal: SM
  - do: stand past
    with: {place: main 3+450}
  - wait: 55
  - restart_mission: A
    after: 5
  - do: session ends
  - expect_next: rbc > A 3
    with: {packet 80: present}
