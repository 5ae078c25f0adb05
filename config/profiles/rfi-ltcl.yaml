# Baseline 3: Lamezia Terme-Catanzaro Lido.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-b3

mission: {refused_distance: 1}  # SOM_014
shortening: {offset: 1, authority_after: [granted]}  # DIT_001, DIT_002
entry: {waits_for_group: false}
exit: {cancellation: none, ends_session: first_report}  # L2NTC_001
acknowledge: {parameters: false, shunting: false}
