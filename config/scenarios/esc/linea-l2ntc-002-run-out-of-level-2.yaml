format: scenario/1
name: A run from a start of mission in level 2 into the national system
covers: esc:LINEA_L2NTC_002
lab: transitions
include: [esc-line]
trains: {A: {start: main 4+920, begins: mission}}
with:
  first: nothing
  end: main 6+000
  exit: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 200}]}
  group: 256/60
  ends: the rear
  ends_m_ack: 0
variants:
  af2:
    profile: rfi-af2
    rbcs: {rbc: {m_version: 16}}
    with:
      first: track ahead free
      exit: {levels: [{M_LEVELTR: NTC, NID_NTC: 11, L_ACKLEVELTR: 50}]}
      ends_m_ack: 1
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  mibo:
    profile: rfi-mibo
    rbcs: {rbc: {m_version: 16}}
    with: {first: track ahead free, ends_m_ack: 1}
  hr3: {profile: rfi-hr3, with: {end: main 6+031}}
  pvvog: {profile: rfi-pvvog, with: {first: interim authority, end: main 6+031}}
  srmod: {profile: rfi-srmod, with: {first: interim authority, end: main 6+031}}
  af3: {profile: rfi-af3, with: {ends: the first report, ends_m_ack: 1}}
  bztn: {profile: rfi-bztn, with: {end: main 6+043, ends: the first report, ends_m_ack: 1}}
  rocave:
    profile: rfi-rocave
    trains: {A: {start: road 3+920}}
    with: {first: treadle, end: road 6+043, group: 256/260, ends: the first report, ends_m_ack: 1}
  ltcl: {profile: rfi-ltcl, with: {ends: the first report}}
  trri: {profile: rfi-trri, with: {first: announced, exit: absent}}

define:
  track ahead free:
    - forbid: rbc > A 3
      until: A > rbc 149
    - expect: rbc > A 34
    - expect: A > rbc 149
  announced:
    - expect: A > rbc 132
    - do: exit announced by message
  interim authority:
    - expect: A > rbc 132
    - meanwhile:
        - expect_next: rbc > A 3
          with: {ends_at: NOUT, packet 41: absent}
          within: 2
    - do: exit announced by message
  treadle:
    - always: rbc > A 3
      with: {ends_at: R5, packet 88: {Q_LXSTATUS: 1}}
      as: open
    - train: A
      past: road 4+550
      within: 120
    - lift: open

steps:
  - expect: A > rbc 157
  - meanwhile:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: FS, M_LEVEL: L2}}
  - do: $first
  - expect: rbc > A 3
    with:
      M_ACK: 1
      ends_at: $end
      packet 15: {Q_DANGERPOINT: 0, V_EMA: "> 0"}
      packet 27: present
      packet 21: present
      packet 5: present
      packet 41: $exit
    within: 30
    as: authority
  - do: acknowledged
  - do: leaves level 2
    with: {ends: $ends, m_ack: $ends_m_ack, group: $group}
