format: scenario/1
name: Something else on the points brings a conditional stop, an unconditional one, and a recovery
covers: [vbts:CEM_040]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 5+850}

steps:
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - do: reach
    with: {place: odd 6+080, speed: 20}
  - drive: A
    automatic: false
  - do: VBG
    with: {group: 256/610, mode: FS}
  - occupy: op1
  - expect: rbc > A 15
    with: {NID_EM: 0, D_EMERGENCYSTOP: 50}
    within: 1
  - expect: A > rbc 147
    with: {NID_EM: 0, Q_EMERGENCYSTOP: 0 | 1}
    within: 1
  - forbid: rbc > A 18
    until: rbc > A 6
  - do: STOP
    with: {identity: 1}
  - do: POST_TRIP
  - do: REVOKE
  - do: REVOKE
    with: {identity: 1}
  - do: no emergency
  - vacate: op1
  - forbid: rbc > A 3|33
    as: no route
  - do: OVERRIDE
  - drive: A
    speed: 30
  - do: MAP_LOST
  - do: VBG_MISSED
    with: {group: 256/642}
  - wait: 3                           # the last validated position goes stale
  - lift: no route
  - set_route: O6-O7
  - forbid: A > rbc 132
    until: rbc > A 3
  - do: MA
    with:
      ends_at: O8
      modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 900}]}
      points: {points: {any: {M_PTID: 1, Q_PTSTATUS: 1}}}
  - meanwhile:
      - do: FS_TEXT
        with: {from: 750}
  - do: VALID_POS
    with: {mode: OS, within: 1}
  - reader: A
    mode: FN
    within: 1
  - do: VBG
    with: {group: 256/660, mode: OS}
