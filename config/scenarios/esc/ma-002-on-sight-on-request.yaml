format: scenario/1
name: An occupied section shortens the authority, and is given On Sight on request from its window
covers: esc:MA_002
lab: station
include: [esc-missions]
line: esc-a-distant
trains: {A: {start: main 0+320, length: 100}}
# From group 10, SV3 is at 150 m, its joint at 200 m and SV4 at 550 m.
with: {then: acknowledged, ack: 1, start: 200, length: 350, warning: 100}
variants:
  af2: {profile: rfi-af2, rbcs: {rbc: {m_version: 16}}, with: {warning: 150}}
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}}
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}, with: {then: nothing, ack: 0}}
  hr3: {profile: rfi-hr3, with: {start: 150, length: 400}}
  srmod: {profile: rfi-srmod}

steps:
  - do: stand past
    with: {place: main 0+420}
  - train: A
    authority_ends_at: END
  - occupy: berth
  - do: answer
    with:
      has:
        {M_ACK: 1, ends_at: SV3, packet 27: present, packet 21: present, packet 5: present,
         packet 80: absent}
  - do: reports
    with: {within: 10}
  - set_route: SV3-SV4
    on_sight: true
  - always: rbc > A 3
    with: {ends_at: SV3}
    as: outside the window
  - request_authority: A
  - drive: A
    speed: 40
  - train: A
    past: main 1+045
    within: 120
  - lift: outside the window
  - always: rbc > A 3
    with: {ends_at: SV3}
    until: A > rbc 132
    until_with: {packet 0: {NID_LRBG: 256/10, D_LRBG: ">= 50"}}
  - expect: A > rbc 132
    with: {packet 0: {M_MODE: FS, NID_LRBG: 256/10, D_LRBG: ">= 50"}}
    within: 20
  - expect: rbc > A 3
    with:
      M_ACK: $ack
      NID_LRBG: 256/10
      ends_at: SV4
      packet 27: present
      packet 21: present
      packet 5: present
      packet 80:
        modes: [{M_MAMODE: 0, D_MAMODE: $start, L_MAMODE: $length, L_ACKMAMODE: $warning}]
    within: 10
    as: sent
  - do: $then
  - do: reports
    with: {mode: OS, within: 30}
