# Baseline 3: Terni-Rieti.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-b3

mission: {refused_distance: 0}  # SOM_014
authority: {extension: on_request}
shortening: {offset: 1, waits_for_authority: false}  # DIT_003, DIT_004
entry: {announcement: [message]}  # NTCL2_003
exit: {announcement: [message], cancellation: message}  # L2NTC_002
shunting: {exclusive: true}
parameters: {national_values_apart: true}
national_values: {override_time: 255}  # SR_004
