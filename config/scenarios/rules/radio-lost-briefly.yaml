format: scenario/1
name: The RBC is never silent for long. A train that loses it brakes, and goes on in its session
description: The 40 s of T_NVCONTACT are the profile's. The rule book gives no time.
covers: [rules:OR-68, rules:OR-69]
lab: valley
include: [rules]

steps:
  - expect: rbc > A 24            # OR-68: the service brake
    with: {packet 3: {M_NVCONTACT: 1, T_NVCONTACT: 40}}
    within: 20
  - {do: run past, with: {place: main 0+570, speed: 10}}
  - {expect: rbc > A any, within: 10}  # OR-68: although there is nothing to tell
  - {expect: rbc > A any, within: 10}
  - {expect: rbc > A any, within: 10}
  - forbid: A > rbc 155|156       # OR-69
  - forbid: rbc > A 16
  - cut_radio: A
  - train: A
    speed: 10
    for: 25
  - train: A                      # OR-68
    speed: 0
    mode: FS
    trips: 0
    within: 25
  - restore_radio: A
  - forbid: rbc > A 24
    with: {packet 42: present}
  - train: A                      # OR-69
    speed: 10
    mode: FS
    authority_ends_at: main 7+000
    trips: 0
    within: 40
    for: 10
