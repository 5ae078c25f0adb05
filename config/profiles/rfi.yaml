# What RFI's level 2 lines have in common. Where the source names no figure, the figure is ours.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: default

session: {report_period: 8, request_period: 8}  # SOM_001
mission:
  staff_responsible_distance: unlimited
  staff_responsible_when_located: true  # SOM_005, SR_005
  start: on_sight
authority: {linking_reaction: none, bare_danger_point: false}
on_sight: {begins: joint, acknowledgement: 100}  # MA_002
entry: {waits_for_group: true}
shunting: {exclusive: false}
acknowledge: {system_version: true, acceptance: true, shunting: true}
national_values: {staff_responsible_speed: 30}
