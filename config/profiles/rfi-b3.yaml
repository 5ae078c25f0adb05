# What the baseline 3 lines have in common, other than Hitachi's.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi

mission: {check_running_number: true}  # SOM_012
on_sight: {leave: at_once}  # TSR_010
parameters: {requests: [train_data], reports: [train_data], national_values: [train_data]}
texts:
  start_prompt: {wording: Selezionare START, confirm: driver}
  number_mismatch: {wording: Verifica SR negativa, confirm: driver}
  restriction_on_sight: {wording: "Rallentamento a V {speed} dal km {from} al km {to}"}
