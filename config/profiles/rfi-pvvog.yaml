# Hitachi, baseline 3: Pavia-Voghera.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr3

exit:  # L2NTC_002
  announcement: [message, authority]
  cancellation: message
  cancellation_names_both: true
