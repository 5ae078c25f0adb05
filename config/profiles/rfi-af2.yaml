# Alstom, baseline 2: Bologna-Firenze.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-b2

mission: {start: track_ahead_free}  # MA_003
authority: {linking_accuracy: 6, bare_danger_point: true}
on_sight: {acknowledgement_from_marker: true}
shortening: {authority_after: [granted]}  # RCG_001
emergency: {trust_position: false}
entry:  # NTCL2_002
  announcement: []
  acknowledgement: 50
  consents: after_authority
  section_timer: 20
exit: {acknowledgement: 50, announce_at_stop: true, cancellation: none}  # L2NTC_001
parameters:
  requests: [first_authority]
  reports: [first_authority]
  national_values: [first_authority]
acknowledge: {system_version: false, termination: true}
