format: scenario/1
name: A driver who confirms a free track gets a first authority in Full Supervision
covers: esc:MA_003
lab: station
include: [esc-missions]
trains: {A: {start: main 0+880}}
rbcs: {rbc: {m_version: 16}}
variants:
  af2: {profile: rfi-af2}
  rmna: {profile: rfi-rmna}
  mibo: {profile: rfi-mibo}

steps:
  - do: hands off
  - forbid: A > rbc 132
  - forbid: rbc > A 2|3|33
    until: A > rbc 149
  - do: position is valid
  - forbid: rbc > A 34
    until: rbc > A 8
  - do: train data is accepted
  - expect: rbc > A 34
    within: 2
  - wait: 2
  - confirm_track_ahead: A
  - expect: A > rbc 149
    within: 2
  - expect_next: rbc > A 3
    with:
      {packet 15: present, packet 3: present, packet 57: present, packet 58: present,
       packet 21: present, packet 27: present, packet 5: present, packet 80: absent}
    within: 2
  - do: reports
