format: scenario/1
name: A train that passes the signal On Sight ignores the conditional stop for its own occupation
covers: [vbts:CEM_041]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 3+820}

steps:
  - do: stand with authority
  - close_signal: O3
  - do: MA
    with: {ends_at: O3, modes: present}
  - open_signal: O3
  - lose_satellites: A
  - wait: 31
  - drive: A
    speed: 10
  - do: OS_EXTEND
    with: {on_sight: 200}
  - do: VBG_BLIND
    with: {group: 256/395}
  - forbid: rbc > A 16|18
  - expect: rbc > A 15                # 20 m before the signal, and so before the LRBG
    with: {NID_LRBG: 256/395, D_REF: -20, D_EMERGENCYSTOP: 0}
    as: stop
  - expect: A > rbc 147
    with: {NID_EM: stop.NID_EM, Q_EMERGENCYSTOP: 3, packet 0: {M_MODE: OS, D_LRBG: "< 55"}}
    within: 1
  - do: TO_FS
    with: {past: odd 4+000}
