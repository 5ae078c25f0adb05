# What several starts of mission and shunting moves of X2Rail-5 D6.2 share, for a train A.
format: steps/1
include: [vbts]

define:
  # With facing points between the LRBG and the front, and a reader in SB.
  ambiguous start:
    with: {augmentation: VERSION and AUG}
    steps:
      - do: OPEN
      - do: POS_AMBIGUOUS
      - do: $augmentation
      - do: DATA
      - do: SR_ZERO

  VERSION and AUG:
    - do: VERSION
    - do: AUG
    - {reader: A, mode: TD, within: 1}

  # The train drives off in SR. It is told nothing of its place before it reports `group`.
  seeks:
    with: {group: 256/1}
    steps:
      - forbid: rbc > A 3|33
        until: &found A > rbc 136
        until_with: &at {packet 0: {NID_LRBG: $group}}
      - forbid: rbc > A 24
        with: {packet 44/5: present}
        until: *found
        until_with: *at
      - drive: A
        speed: line

  # VBG_MISSED, by a train whose reports keep `lrbg`.
  passes unseen:
    with: {group: 256/1, lrbg: unknown}
    steps:
      - always: A > rbc 136
        with: {packet 0: {M_MODE: SR, NID_LRBG: $lrbg}}
        as: old LRBG
      - {do: VBG_MISSED, with: {group: $group}}
      - lift: old LRBG

  # SOM_004 and SOM_005, from 2+550. `protocol` and `map` are the results of the version check.
  mission without a reader:
    with: {protocol: 1, map: 1, cause: differs}
    steps:
      - do: hands off
      - do: OPEN
      - do: POS_UNKNOWN
      - {do: VERSION, with: {protocol: $protocol, map: $map}}
      - forbid: rbc > A any
        with: {packet 44: present}
      - always: A > rbc 136
        with: {packet 44/100: {Q_IFPROTOVERCHKRES: $protocol, Q_DBVALIDATE: $map}}
      - meanwhile:
          - {reader: A, mode: SC, warns: Track DB check failed}
          - {verification: rbc, sees: A, status: inactive, augmentation: closed, within: 1}
          - {warned: rbc, of: $cause}
      - do: DATA
      - do: SR_ZERO
      - override: A
      - {do: seeks, with: {group: 256/260}}
      - {do: reports, with: {mode: SR, lrbg: 256/260}}
      - meanwhile:
          - expect: rbc > A 3
            with: {packet 5: {links: {first: {NID_BG: 270, Q_LINKREACTION: 2}, any: {NID_BG: 280}}}}
            within: 1
      - {do: FIRST_MA, with: {on_sight: 400, from: 250, points: absent}}
      - {do: misses a group, with: {error: 0, past: 256/270}}
      - {do: misses a group, with: {error: 7, past: 256/280}}
      - expect: A > rbc 132
        with: {Q_MARQSTREASON: 8 | 10, packet 0: {V_TRAIN: 0}}
        within: 30
      - do: MA
        with: {ends_at: O5, points: absent, modes: {modes: [{M_MAMODE: 0, L_MAMODE: 400}]}}
      - {train: A, mode: OS, before: O2, authority_ends_at: O5}
      - {reader: A, mode: SC}

  misses a group:
    with: {error: 0, past: 256/1}
    steps:
      - expect: A > rbc 136
        with: {packet 0: {M_MODE: OS, NID_LRBG: 256/260, V_TRAIN: "> 0"}, packet 4: {M_ERROR: $error}}
      - {train: A, past: $past}
      - {warned: rbc, of: "M_ERROR: $error", within: 1}

  # The mission ends during an outage, and the next begins on the session that the RBC still holds.
  restart in an outage:  # 025, 026
    - do: RADIO_DOWN
    - restart_mission: A
      after: 120
    - {verification: rbc, sees: A, augmentation: open, for: 119}
    - {rbc: rbc, sees: A, session: interrupted, authorised: true}
    - forbid: A > rbc 150|156
    - meanwhile:
        - {verification: rbc, sees: A, augmentation: open, for: 10}
    - restore_radio: A
    - do: SOM_VALID
    - {rbc: rbc, sees: A, session: open, authorised: false}

  # From 5+920 in FS to a stand on the station track, inside the active shunting area.
  stands in the yard:
    with: {place: odd 6+400}
    steps:
      - cancel_route: O6-O7
      - cancel_route: O6-E7
      - {do: reach, with: {place: $place, speed: 55}}
      - do: halt
      - do: hands off
      - {train: A, mode: FS, authority_ends_at: O6}
      - {activate_shunting: yard, at: rbc}

  # In SH, with no session.
  shunts past:
    with: {place: odd 6+600}
    steps:
      - shunt: A
      - drive: A
        speed: 30
      - {train: A, mode: SH, past: $place, sessions: [], within: 120}
      - do: halt

  # After SHUNT_EXIT, from a valid position on the station track.
  leaves the yard:
    with: {on_sight: "> 0"}
    steps:
      - restart_mission: A
      - do: SOM_VALID
      - {deactivate_shunting: yard, at: rbc}
      - set_route: O6-O7
      - wait: 2
      - do: START
      - do: FIRST_MA
        with: {ends_at: O9, on_sight: $on_sight, points: {points: {any: {M_PTID: 3, Q_PTSTATUS: 1}}}}
      - drive: A
        speed: line
      - {do: TO_FS, with: {past: O6}}
