format: scenario/1
name: A train that ends its mission in a station and starts again within T_MISSION goes straight to FS
covers: [vbts:SOM_008]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 4+920}

steps:
  - cancel_route: O5-O6
  - cancel_route: O5-L6
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - {do: reach, with: {place: odd 5+050, speed: 80}}
  - {train: A, authority_ends_at: O5}
  - set_route: O5-O6
  - do: EXTEND
    with: {ends_at: O6, points: {points: {any: {M_PTID: 1, Q_PTSTATUS: 1}}}}
  - {do: reach, with: {place: odd 6+300}}
  - drive: A
    speed: 30
  - {do: VBG, with: {group: 256/660, mode: FS}}
  - do: halt
  - do: hands off
  - {do: EOM, with: {after: 270}}  # T_MISSION is 300 s, from the arrival
  - {do: SOM_VALID, with: {within: 300}}
  - set_route: O6-O7
  - wait: 2
  - do: START
  - do: MA
    with: {ends_at: O9, modes: absent, points: {points: {any: {M_PTID: 3, Q_PTSTATUS: 1}}}}
  - {do: reports, with: {mode: FS, within: 1}}
