# Alstom, baseline 3: Monza-Chiasso.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-b3

mission: {on_sight_waiver: 600}  # SOM_011
authority: {withdraw_overlap: true}  # DPOL_004 to DPOL_006, which name no line
emergency: {trust_position: false}
exit:  # L2NTC_001
  announce_at_stop: true
  danger_point: false
  cancellation: message
  cancellation_acknowledgement: 0
  ends_session: first_report
parameters:
  requests: [first_authority]
  reports: [train_data, first_authority]
  national_values: [train_data, first_authority]
acknowledge: {system_version: false, termination: true}
texts:
  start_prompt: {wording: ""}
  # MA_018, which names no line
  full_supervision_ahead: {wording: Estensione della MA in FS, seconds: 30, carrier: authority}
