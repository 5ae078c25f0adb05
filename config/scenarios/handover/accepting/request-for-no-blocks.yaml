format: scenario/1
name: A request for no blocks brings no route information, even after some was given
covers: [handover:4.3.2.14, handover:4.3.2.15]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - do: request_in_vain  # 4.3.2.14, 4.3.2.15
    with: {limits: {N_REMAINEOAINTERVALS: 0}}
  # West still holds the old route information, so that is taken back when it is no longer safe.
  - close_signal: E5
  - do: null_complement
