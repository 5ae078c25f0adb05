format: scenario/1
name: No authority leads a train on to a track that it is too long for
lab: pilot
include: [vbts]
trains:
  A: {start: odd 4+880, length: 401}

steps:
  - set_route: O5-L6
  - do: MA
    with: {ends_at: O5, modes: present, within: 20}
  - rbc: rbc
    sees: A
    reason: longer than the 400 m of short loop
  - enter_train_data: A
    length: 400
  - wait: 1
  - request_authority: A
  - do: MA
    with: {ends_at: O7, modes: present}
