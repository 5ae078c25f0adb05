format: scenario/1
name: Any signal at stop before the border cancels the handover
covers: [handover:4.2.6.3]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - close_signal: W3
  - do: cut back and cancelled  # 4.2.6.3
    with: {to: W3}
  - open_signal: W3
  - do: inform
  - close_signal: W4
  - do: cut back and cancelled  # 4.2.6.3: the last one too
    with: {to: W4}
