format: scenario/1
name: Each kind of report from the interlocking reaches the authority
covers: [rules:OR-01, rules:OR-07]
lab: valley
include: [rules]
trains: {A: {start: main 0+800}}

steps:
  - do: stand with authority
  - cancel_route: V5-V6           # OR-01: a route
  - {do: authority now ends, with: {at: V5}}
  - occupy: berth                 # OR-01: a station track
  - {do: authority now ends, with: {at: BH}}
  - vacate: berth
  - {do: authority now ends, with: {at: V5}}
  - occupy: v3                    # OR-01: a block section
  - {do: authority now ends, with: {at: V2}}
  - vacate: v3
  - {do: authority now ends, with: {at: V5}}

  - take_out_of_service: v5       # OR-01, OR-07
  - {do: authority now ends, with: {at: BM}}
  - request_authority: A          # OR-07: asking does not help
  - always: rbc > A 3
    with: {ends_at: BM}
    for: 5
  - return_to_service: v5         # OR-07
  - {do: authority now ends, with: {at: V5}}

  - set_block: A-B                # OR-01: the block
    to: neither
  - {do: authority now ends, with: {at: A1}}
  - set_block: A-B
    to: rising
  - {do: authority now ends, with: {at: V5}}
  - level_crossing: road          # OR-01: a level crossing
    reports: open
  - {do: authority now ends, with: {at: V2}}
  - level_crossing: road
    reports: working
  - {do: authority now ends, with: {at: V5}}

  - {do: run past, with: {place: main 1+250}}
  - detector: first               # OR-01: a hot box
    reports: very_hot
    for: A
  - expect: rbc > A 3
    with: {ends_at: V2}
    within: 2
