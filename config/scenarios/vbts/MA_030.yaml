format: scenario/1
name: A dark signal cuts the authority back, and is passed On Sight as far as the next joint
covers: [vbts:MA_030]
lab: pilot
include: [vbts-runs]
trains:
  A: {start: odd 2+880}

steps:
  - do: reach
    with: {speed: 30}
  - train: A
    authority_ends_at: O5
  - fail_signal: O3
  - do: MA
    with: {ends_at: O3}
  - do: reports
  - drive: A
    speed: line
  - do: reaches the window
  - do: EXTEND
    with:
      ends_at: O6
      modes: {modes: [{M_MAMODE: 0, D_MAMODE: 150, L_MAMODE: 50, L_ACKMAMODE: 100}]}
  - do: reports
    with: {mode: OS}
  - train: A
    before: O3
  - do: TO_FS
    with: {past: odd 4+000}
  - train: A
    before: odd 4+030
  - reader: A
    mode: FN
