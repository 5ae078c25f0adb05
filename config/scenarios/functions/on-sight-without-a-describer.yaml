format: scenario/1
name: A train keeps its authority On Sight as it occupies sections that do not name it
lab: pilot
trains:
  A: {start: odd 3+380}

steps:
  - forbid: rbc > A 16
  - expect: rbc > A 3                 # its start is On Sight over three sections
  - close_signal: O3
  - set_route: O3-O4
    on_sight: true
  - wait: 1
  - open_signal: O3
  - expect: rbc > A 3
    with: {ends_at: O4}
  - always: rbc > A 3
    with: {packet 15: {L_ENDSECTION: "> 500"}}
  - train: A
    mode: OS
    past: odd 4+150
    within: 120
