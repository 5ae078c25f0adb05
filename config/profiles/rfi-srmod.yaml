# Hitachi, baseline 3: Siracusa-Modica.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi-hr3

mission:  # SOM_013, SOM_014
  staff_responsible_distance: unlimited
  check_running_number: true
  refused_distance: 0
authority: {bare_danger_point: false}
on_sight: {begins: joint}
emergency: {after_acceptance: stop}  # MEC_002
entry: {waits_for_group: false}
exit: {announcement: [message, authority], cancellation: message}  # L2NTC_002
shunting: {exclusive: true}
parameters:  # the checks give both moments
  requests: [session, train_data]
  reports: [session, train_data]
  national_values: [session, train_data, first_authority]
texts:
  start_prompt: {wording: SELEZIONARE START, confirm: driver}
  number_mismatch: {wording: Verifica SR negativa, confirm: driver}
  shunting_refused: {all_conditions: false, seconds: 30}
