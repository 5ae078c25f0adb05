# Alstom, baseline 2: Roma-Napoli.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-af2

exit: {danger_point: false}  # L2NTC_001
