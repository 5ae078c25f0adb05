format: scenario/1
name: A train that shunts past the limit is tripped, and keeps a session that has no start of mission
covers: [vbts:SH_064]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 5+920}

steps:
  - {do: stands in the yard, with: {place: odd 6+700}}
  - do: SHUNT
  - forbid: A > rbc 157|129
  - forbid: rbc > A 24
    with: {packet 42: present}
  - forbid: rbc > A 24
    with: {packet 44: present}
    until: rbc > A 6
  - shunt: A
  - drive: A
    speed: 30
  - {do: OPEN, with: {within: 200}}
  - {do: reports, with: {mode: TR, lrbg: 256/785, within: 3}}
  - meanwhile:
      - do: POST_TRIP
  - do: VERSION
  - do: AUG
  - {train: A, mode: PT, trips: 1, sessions: [rbc], for: 11}
