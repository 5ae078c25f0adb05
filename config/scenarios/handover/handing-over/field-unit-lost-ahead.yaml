format: scenario/1
name: Losing the field unit before the border cancels the handover of a train further back
covers: [handover:4.2.7.7]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]
description: The interlocking then holds every signal of ours at stop, but for the last.

steps:
  - do: hold and inform
  - close_signal: W1
  - close_signal: W2
  - close_signal: W3
  - do: cut back and cancelled  # 4.2.7.7
    with: {to: W3}
