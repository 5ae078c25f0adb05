format: scenario/1
name: An authority On Sight is extended in the window only, shortened, and extended again
covers: [vbts:MA_023]
lab: pilot
include: [vbts]
trains:
  A: {start: odd 3+720}

steps:
  - cancel_route: O6-O7
  - cancel_route: O6-E7
  - do: stand with authority
  - close_signal: O3
  - wait: 1
  - open_signal: O3
  - wait: 1
  - request_authority: A              # 230 m from the signal
  - do: MA
    with: {ends_at: O3, modes: present}
  - drive: A
    speed: 30
  - do: VBG
    with: {group: 256/380, mode: OS}
  - meanwhile:
      - train: A
        past: odd 3+830
        within: 10
      - do: halt
  - do: reaches the window
  - do: reports
    with: {mode: OS}
  - do: OS_EXTEND
    with: {on_sight: 200}
  - train: A
    shows: EXTENSION OF MA IN FS
    speed: 0
    before: O3
    within: 15
  - close_signal: O3
  - do: MA                            # from group 380 to the signal
    with: {ends_at: O3, modes: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 150}]}}
  - do: reports
    with: {mode: OS}
  - open_signal: O3
  - do: OS_EXTEND
    with: {on_sight: 200}
  - do: reports
    with: {mode: OS}
  - drive: A
    speed: 30
  - do: TO_FS
    with: {past: odd 4+000}
