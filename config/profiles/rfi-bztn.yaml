# Alstom, baseline 3: Bolzano-Trento.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-af3

exit: {offset: 43}
shunting: {exclusive: true}
parameters: {national_values: [first_authority]}
