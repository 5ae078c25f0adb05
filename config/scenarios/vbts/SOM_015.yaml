format: scenario/1
name: Two single balises locate a train, which is then told their orientation
covers: [vbts:SOM_015]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: even 8+350, position: unknown, reader: true}

steps:
  - do: hands off
  - describe_train: e8
    running_number: 9501
  - do: SOM_COLD
  - wait: 1
  - do: SR_FREE
  - forbid: rbc > A 3|33|45
    until: rbc > A 24
    until_with: {packet 44/5: present}
  - drive: A
    speed: line
  - expect: A > rbc 136
    with:
      packet 1:
        {M_MODE: SR, NID_LRBG: 256/2830, NID_PRVLRBG: unknown, Q_DIRLRBG: 2, Q_DLRBG: 2, Q_DIRTRAIN: 2}
      packet 44/103: present
  - {rbc: rbc, sees: A, located: false, for: 1}
  - expect: A > rbc 136
    with:
      packet 1:
        {M_MODE: SR, NID_LRBG: 256/2820, NID_PRVLRBG: 256/2830, Q_DIRLRBG: 1, Q_DLRBG: 1, Q_DIRTRAIN: 1}
      packet 44/103: present
    as: report
  - {do: the report comes back, with: {previous: 256/2830}}
  - expect: rbc > A 45
    with: {M_ACK: 1, NID_LRBG: 256/2820, Q_ORIENTATION: 1}
    within: 1
    as: sent
  - do: acknowledged
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/2820, Q_DIRLRBG: 1, Q_DLRBG: 1, Q_DIRTRAIN: 1}}
    within: 1
  - {reader: A, mode: FN}
  - {do: FIRST_MA, with: {ends_at: EW5, on_sight: 200, from: 50}}
  - {do: TO_FS, with: {past: EW8}}
