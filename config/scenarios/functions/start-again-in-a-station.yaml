format: scenario/1
name: A mission that ended in FS in a station is followed by one in FS, for a time
lab: station
include: [missions]
profile: rfi-af3
options: {mission: {on_sight_waiver: 30}}
trains: {A: {start: main 2+700}}

steps:
  - close_signal: SM
  - do: stand past
    with: {place: main 3+450}
  - restart_mission: A
    after: 5
  - do: session ends
  - expect_next: rbc > A 3
    with: {packet 80: absent}
  - train: A
    mode: FS
    within: 1
  - restart_mission: A
    after: 40
  - expect_next: rbc > A 3
    with: {packet 80: present}
