format: scenario/1
name: A baseline 2 train whose LRBG lies ahead starts in SR, and gets its authority past that group
covers: esc:SOM_001
lab: station
include: [esc-missions]
trains: {A: {start: main 0+670, lrbg: 7}}
rbcs: {rbc: {m_version: 16}}
variants:
  hr2: {profile: rfi-hr2}
  tomi: {profile: rfi-tomi, trains: {A: {baseline: 2}}}

steps:
  - do: hands off
  - do: baseline 2 session opens
  - do: answer
    with:
      message: 24
      has:
        M_ACK: 1
        packet 57: {T_MAR: 30, T_TIMEOUTRQST: 1023, T_CYCRQST: 8}
        packet 58: {T_CYCLOC: 8, D_CYCLOC: 32767, M_LOC: 1}
        packet 3: absent
  - do: position is valid
  - do: answer
    with:
      message: 24
      has:
        M_ACK: 1
        packet 3:  # Q_NVSBTSMPERM is the later name of Q_NVSRBKTRG
          {countries: [{NID_C: 256}], V_NVSHUNT: 6, V_NVSTFF: 6, V_NVONSIGHT: 6, V_NVUNFIT: 0,
           V_NVREL: 2, D_NVROLL: 2, Q_NVSBTSMPERM: 1, Q_NVEMRRLS: 1, V_NVALLOWOVTRP: 0,
           V_NVSUPOVTRP: 6, D_NVOVTRP: 200, T_NVOVTRP: 255, D_NVPOTRP: 200, M_NVCONTACT: 1,
           T_NVCONTACT: 7, M_NVDERUN: 1, D_NVSTFF: 32767, Q_NVDRIVER_ADHES: 0}
  - do: train data is accepted
  - rbc: rbc
    sees: A
    role: supervised
    running_number: "9501"
  - forbid: rbc > A 3|33
    until: A > rbc 136
    until_with: {packet 0: {Q_DLRBG: 1}}
  - do: start is pressed
  - do: answer
    with: {message: 2, has: {M_ACK: 1, D_SR: 32767}}
  - do: reports
    with: {mode: SR}
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/7, Q_DLRBG: 1}}
    within: 30
  - do: answer  # L1 is 250 m from group 7
    with:
      has:
        {M_ACK: 1, ends_at: END, packet 27: present, packet 21: present, packet 5: present,
         packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 250}]}}
  - do: reports
    with: {mode: OS}
