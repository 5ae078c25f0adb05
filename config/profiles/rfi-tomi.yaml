# Hitachi, baseline 2: Torino-Milano.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr2

entry: {consents: after_authority}  # NTCL2_002
