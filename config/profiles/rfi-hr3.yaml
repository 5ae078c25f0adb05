# Hitachi, baseline 3: Novara-Padova.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi

mission: {start_window: 500, staff_responsible_distance: 0}  # SOM_010
authority: {extension: on_request, bare_danger_point: true}
on_sight: {enter: in_window, begins: marker, restrictions_first: true}
shortening: {offset: 1, authority_after: [granted, refused]}  # DIT_001, DIT_002
emergency: {identities: lowest}
entry: {announcement: [message, authority]}  # NTCL2_003
exit: {offset: 31}
parameters: {requests: [session], reports: [session], national_values: [session, first_authority]}
texts:
  start_prompt: {wording: TRENO AUTORIZZATO A PARTIRE, mode: SB, metres: 30}  # SOM_009
  not_located: {wording: Posizione non validata, acknowledge: false}
  full_supervision_ahead: {wording: ESTENSIONE DELLA MA IN FS, seconds: 30}
  on_sight_ahead: {wording: ESTENSIONE DELLA MA IN OS, seconds: 30}
  restriction_on_sight: {wording: "RALLENTAMENTO A {speed} KM/H", confirm: driver}
  shunting_refused: {wording: RICHIESTA SHUNTING RIFIUTATA, confirm: driver, important: true}
