format: scenario/1
name: Until the train has crossed, east only keeps its session alive
covers: [handover:4.3.1.4, handover:4.3.2.33, handover:4.3.2.34]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}

steps:
  - do: begin
  - do: call
  # 4.3.1.4, 4.3.2.33: neither an authority nor a stop, whatever happens.
  - forbid: east > A any but 24
    as: only general messages
  - always: east > A 24
    with: {packet 65: absent, packet 68: absent, packet 42: absent}
    until: east > west 222
  - send: A > east 132
  - {set_tsr: works, from: main 4+300, to: main 4+500, speed: 60, at: east}
  - {stop_train: A, at: east, refused: true}  # 4.3.2.34
  - wait: 1
  - close_signal: W4
  - do: null_complement
  - open_signal: W4
  - expect: east > A 24  # 4.3.1.4
    within: 10
  - expect: east > A 24
    within: 10
  - lift: only general messages
  - forbid: east > A 15|16  # 4.3.2.34: the command was not kept for later
    as: no stop
  - do: cross
  - wait: 4
  - lift: no stop
  - {stop_train: A, at: east}
  - expect: east > A 16
    within: 2
