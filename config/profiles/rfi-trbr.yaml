# Hitachi, baseline 2: Treviglio-Brescia.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr2

mission: {ties_signals: true}  # MA_001
