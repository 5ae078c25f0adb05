format: scenario/1
name: Track taken out of service on either side of the border cancels the handover
covers: [handover:4.2.6.4]
lab: border-ho-rfi
rbcs: {east: {scripted: true}}
include: [handing-over]

steps:
  - do: hold and inform
  - take_out_of_service: w4
  - do: cut back and cancelled  # 4.2.6.4
    with: {to: W3}
  - return_to_service: w4
  - do: inform
  - take_out_of_service: e5
  - do: cut back and cancelled
    with: {to: W4}
