# Hitachi, baseline 2: the Direttissima, and what its other lines share.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-b2

authority: {extension: on_request}
on_sight: {restrictions_first: true}  # TSR_001
shortening: {offset: 1, authority_after: [granted, refused]}  # DIT_001, DIT_002
emergency: {identities: lowest}
entry: {consents: before_authority}  # NTCL2_001
parameters: {requests: [session], reports: [session], national_values: [located]}
texts:
  full_supervision_ahead: {wording: ESTENSIONE DELLA MA IN FS, seconds: 30}
  on_sight_ahead: {wording: ESTENSIONE DELLA MA IN OS, seconds: 30}
  restriction_on_sight: {wording: RALLENTAMENTO A 10 KM/H, confirm: driver}
  shunting_refused:  # SH_001
    wording: RICHIESTA SHUNTING RIFIUTATA
    confirm: driver
    important: true
    from_lrbg: true
    only_in_level_2: true
