format: scenario/1
name: Points that fail past the last marker, where no signal can close, still end the authority
description: The train starts between BH and the facing points 1 at 3+100.
covers: [rules:OR-24]
lab: valley
include: [rules]
trains: {A: {start: main 3+030}}

steps:
  - do: stand with authority
  - do: hands off
  - fail_points: "1"
  - {do: authority now ends, with: {at: main 3+100}}
