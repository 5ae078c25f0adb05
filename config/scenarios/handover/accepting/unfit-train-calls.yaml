format: scenario/1
name: Unfit train data from the train cancels the handover and ends the session
covers: [handover:4.3.5.1]
lab: border-acc-av
include: [accepting]
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
options: {mission: {max_train_length: 200}}

steps:
  - do: begin
  - do: call
  - forbid: east > A 8
  - send: A > east 129
    with: {packet 11: {L_TRAIN: 201}}
  - in_any_order:  # 4.3.5.1
      - expect: east > west 204
        with: {NID_ENGINE: A}
        within: 2
      - expect: east > A 24
        with: {packet 42: {Q_RBC: 0, NID_RBC: 2}}
        within: 2
