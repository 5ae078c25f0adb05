format: scenario/1
name: A first authority is On Sight over the start window, and a text announces Full Supervision
covers: esc:MA_001
lab: station
include: [esc-missions]
line: esc-a-distant
trains: {A: {start: main 1+010, length: 100}}
with:  # from group 10: the window of SV3 begins at 50 m, and its danger point is at 200 m
  {marker: SV3, window: main 1+040, to_window: 50, on_sight: 200, axle_loads: present,
   before: report in}
variants:
  trbr:  # on a stretch without an axle load limit, from group 20
    profile: rfi-trbr
    line: station
    rbcs: {rbc: {m_version: 16}}
    trains: {A: {start: main 2+810}}
    with: {marker: H, window: main 2+830, to_window: 950, on_sight: 1100, axle_loads: absent}
  trbr after a mission in FS:
    profile: rfi-trbr
    line: esc-a-high-speed
    rbcs: {rbc: {m_version: 16}}
    trains: {A: {start: main 0+720}}
    with: {marker: H, axle_loads: absent, before: free the tied marker}
  hr3: {profile: rfi-hr3}
  srmod: {profile: rfi-srmod}

define:
  # A start there gets no authority until the section past H has been occupied and cleared.
  free the tied marker:
    - do: stand past
      with: {place: main 0+975}
    - do: hands off
    - restart_mission: A
    - do: session ends
    - forbid: rbc > A 3|33
      as: tied
    - do: report in
    - do: start is pressed
    - wait: 3
    - restart_mission: A
    - do: session ends
    - do: report in
    - occupy: overlap
    - wait: 2
    - vacate: overlap
    - wait: 2
    - lift: tied

steps:
  - do: $before
  - forbid: rbc > A 2|3|33
    for: 2
  - do: start is pressed
  - do: answer
    with:
      message: 2|3
      has:
        M_ACK: 1
        packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: $on_sight}]}
        packet 51: $axle_loads
  - in_any_order:
      - expect: rbc > A 24
        with:
          packet 72: {text: ESTENSIONE DELLA MA IN FS, T_TEXTDISPLAY: 30, D_TEXTDISPLAY: $to_window}
        within: 2
      - do: reports
        with: {mode: OS}
  - drive: A
    speed: line
  - train: A
    mode: OS
    shows: ESTENSIONE DELLA MA IN FS
    past: $window
    within: 30
  - do: reports
    with: {mode: FS, within: 40}
  - train: A
    past: $marker
