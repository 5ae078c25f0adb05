format: scenario/1
name: The RBC sets a restriction by itself beside a track that is out of service
covers: [vbts:TSR_070]
lab: pilot
include: [vbts]
trains: {A: {}}

steps:
  - do: reach
    with: {place: odd 3+250}
  - take_out_of_service: e4
  - do: restrictions                  # from group 320, alongside the section
    with: {restrictions: [{NID_TSR: 127, V_TSR: 30, D_TSR: 800, L_TSR: 1000}]}
  - train: A
    restrictions: [150]
  - return_to_service: e4
  - do: TSR_REVOKE
  - train: A
    restrictions: []
