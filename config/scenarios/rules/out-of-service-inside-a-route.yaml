format: scenario/1
name: A station track that is set out of service is taken from a train already past the home marker
covers: [rules:OR-01, rules:OR-07]
lab: valley
include: [rules]
trains: {A: {start: main 3+020}}

steps:
  - do: stand with authority
  - take_out_of_service: berth    # OR-01, OR-07: it begins at 3+200
  - {do: authority now ends, with: {at: main 3+200}}
  - return_to_service: berth      # OR-07
  - {do: authority now ends, with: {at: main 7+000}}
