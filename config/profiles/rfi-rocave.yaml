# Alstom, baseline 3: Roccasecca-Avezzano.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-af3

emergency: {trust_position: true}
exit: {offset: 43, danger_point: true, cancellation: authority, cancellation_acknowledgement: 200}
parameters: {national_values: [first_authority]}
texts:
  start_prompt: {wording: Selezionare START}
