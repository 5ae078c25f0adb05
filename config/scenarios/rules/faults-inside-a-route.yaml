format: scenario/1
name: Past the last marker, where no signal can close, the RBC's own checks end the authority
description: The train starts within the route from V2 to BH, short of the crossing at 2+200.
covers: [rules:OR-01, rules:OR-02, rules:OR-24, rules:OR-60]
lab: valley
include: [rules]
trains: {A: {start: main 2+050}}

steps:
  - do: stand with authority
  - do: hands off
  - level_crossing: road          # OR-01, OR-24, OR-60
    reports: open
  - {do: authority now ends, with: {at: main 2+200}}
  - level_crossing: road
    reports: working
  - {do: authority now ends, with: {at: main 7+000}}
  - set_block: A-B                # OR-01, OR-02
    to: falling
  - expect: rbc > A 16
    within: 2
