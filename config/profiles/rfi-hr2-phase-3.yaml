# Baseline 2, with a "phase 3" interconnection (NTCL2_004). The source names no line.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr2

entry: {announcement: [message, authority], repeat_at_groups: true}
parameters: {national_values: [announcement, located]}
