format: scenario/1
name: A restriction grows and shrinks with the authority, and is then revoked
covers: [vbts:TSR_069]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - close_signal: O3
  - close_signal: O4
  - cancel_route: O5-O6
  - do: reach
    with: {place: odd 3+860, speed: 100}
  - do: halt
  - set_tsr: long
    at: rbc
    from: odd 4+500
    to: odd 5+500
    speed: 20
  - forbid: rbc > A 3
    with: {packet 65: present}
  - open_signal: O3
  - expect: A > rbc 132
  - do: restrictions                  # from group 380 to the danger point of O4
    with: {restrictions: [{NID_TSR: 127, D_TSR: 700, L_TSR: 500, V_TSR: 4}]}
  - do: MA
    with: {ends_at: O4}
  - open_signal: O4
  - request_authority: A
  - expect: A > rbc 132
  - do: restrictions
    with: {restrictions: [{NID_TSR: 127, D_TSR: 700, L_TSR: 1000, V_TSR: 4}]}
  - do: MA
    with: {ends_at: O5}
  - close_signal: O4
  - do: MA
    with: {ends_at: O4}
  - do: restrictions
    with: {restrictions: [{NID_TSR: 127, D_TSR: 700, L_TSR: 500, V_TSR: 4}]}
  - revoke_tsr: long
    at: rbc
  - do: TSR_REVOKE
  - train: A
    restrictions: []
