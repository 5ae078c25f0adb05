format: scenario/1
name: A train reports in, gets the national values, and starts in Full Supervision
covers: [rules:OR-10, rules:OR-11, rules:OR-12]
lab: valley
include: [rules]
trains: {A: {pause: 0, length: 120, max_speed: 130, axle_load: C2}}

steps:
  - do: hands off
  - forbid: rbc > A 2|3|33
    until: A > rbc 132
  - expect: A > rbc 155           # OR-11
  - expect: rbc > A 32
    within: 2
  - expect: A > rbc 159
  - in_any_order:
      - expect: rbc > A 24        # OR-10
        with:
          packet 3:
            Q_SCALE: 1
            V_NVSTFF: 6
            D_NVSTFF: 32767
            V_NVONSIGHT: 6
            V_NVSHUNT: 6
            D_NVROLL: 2
            D_NVPOTRP: 20
            M_NVCONTACT: 1
            V_NVALLOWOVTRP: 0
        within: 10
      - expect: A > rbc 157
      - expect: A > rbc 129       # OR-11
        with:
          packet 11:
            NC_CDTRAIN: 3
            NC_TRAIN: 4
            L_TRAIN: 120
            V_MAXTRAIN: 26
            M_LOADINGGAUGE: present
            M_AXLELOADCAT: 4
        as: data
      - expect: rbc > A 8         # OR-11
        with: {T_TRAIN_REF: data.T_TRAIN}
        within: 10
  - rbc: rbc                      # OR-11
    sees: A
    running_number: "9501"
    within: 2
  - wait: 3
  - press_start: A
  - expect: A > rbc 132
  - expect_next: rbc > A 2|3|33   # OR-12
    with: {ends_at: main 7+000, packet 80: absent}
    within: 2
  - train: A
    mode: FS
    within: 2
