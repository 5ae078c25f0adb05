# Hitachi, baseline 2: Milano-Bologna.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr2

session: {request_ahead: 12}
mission: {start: track_ahead_free}  # MA_003
authority: {extension: unasked}
entry: {announcement: []}
exit: {announce_at_stop: true, cancellation: none}  # L2NTC_001
parameters:
  requests: [session, first_authority]
  reports: [session, first_authority]
  national_values: [located, first_authority]
acknowledge:
  termination: true
  spared_extensions: [exit, on_sight, track_condition]
texts:
  shunting_refused: {wording: ""}
