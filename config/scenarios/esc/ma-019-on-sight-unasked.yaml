format: scenario/1
name: An occupied section shortens the authority, and is then given On Sight with no request
covers: esc:MA_019
lab: station
include: [esc-missions]
line: esc-a-distant
trains: {A: {start: main 0+320, length: 100}}
variants:
  bztn: {profile: rfi-bztn}
  rocave: {profile: rfi-rocave}
  ltcl: {profile: rfi-ltcl}
  trri: {profile: rfi-trri}

steps:
  - do: stand past
    with: {place: main 0+420}
  - train: A
    authority_ends_at: END
  - forbid: A > rbc 132
    as: unasked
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
  - do: answer  # from group 2, the joint past SV3 is at 1000 m and SV4 at 1350 m
    with:
      has:
        M_ACK: 1
        NID_LRBG: 256/2
        packet 15: {L_ENDSECTION: ">= 1350"}
        packet 27: present
        packet 21: present
        packet 5: present
        packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 1000, L_MAMODE: 350..400, L_ACKMAMODE: 100}]}
  - lift: unasked
  - drive: A
    speed: line
  - do: reports
    with: {mode: OS, within: 120}
  - train: A
    past: main 1+080
