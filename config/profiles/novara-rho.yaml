# The Novara-Rho pilot line, after X2Rail-5 D6.2, "VB Train Positioning Updated Test Scenarios",
# section 6.4. Its RBC has M_VERSION 33. What is marked "ours" has no figure in the source.
format: profile/1
extends: default

session:
  keep_alive: 4  # ours
  timeout: 300  # T_RESTORE
  lost_time: 60  # T_STORETRAIN, ours
  termination_wait: 10  # T_WAITTERM
  ended_for: [system_failure, missing_start, wrong_level]
  report_period: 8
  request_ahead: 12
  request_period: 8
authority:
  max_length: 3500  # ours
  extension: on_request
  linking_reaction: none
  linking_accuracy: 5
  needs_overlap: true
  repeated_after: [outage, shifted_reference, entry]
restrictions: {carrier: message, beside_closed_track: 150}
mission:
  start: on_sight
  start_needs: [plain_track, onward_route]
  resumes_full_supervision: true
  on_sight_waiver: 300  # T_MISSION
  waiver_from: arrival
  upgrade_at_virtual_groups: on_request
  staff_responsible_distance: unlimited
  check_running_number: true
  refused_distance: 0
  balise_list: in_stations
on_sight:
  {enter: in_window, from_own_section: true, acknowledgement: 100, avoids: [no_stopping, trains]}
shortening: {offset: 1, authority_after: [granted, refused]}
emergency:
  marker_margin: 20
  trust_position: false
  after_acceptance: shorten
  inside_route: stop
  ended_by_override: true
  identities: lowest
entry:
  announcement: [message, authority]
  waits_for_group: true
  waits_for_report: true
  repeat_at_groups: true
  cancellation_time: 3  # of D_ENTRYWINDOW: 0.5 s of processing and 2.5 s of radio delay
exit:
  announcement: [message, authority]
  authority_delay: 5  # T_ACKTRLNTC
  interim_authority: false
shunting: {exclusive: false}
hot_box: {stopping: [hot, very_hot], holds_signal: true}
parameters:
  requests: [session]
  reports: [session]
  national_values: [session, announcement, entry_authority, entered]
acknowledge: {system_version: true, acceptance: true, shunting: true}
national_values: {staff_responsible_speed: 30, post_trip_distance: 20, contact_time: 7}

texts:
  number_mismatch:
    {wording: Position not validated, confirm: driver, only_in_level_2: true, acknowledge: false}
  full_supervision_ahead: {wording: EXTENSION OF MA IN FS, seconds: 30}
  on_sight_ahead: {wording: EXTENSION OF MA IN OS, seconds: 30}
  restriction_with_stop: {wording: SLOWDOWN WITH STOP, confirm: or_brake}
  train_data_refused: {wording: TRAIN LENGTH NOT ALLOWED, confirm: driver, important: true}  # ours
  hot_box: {wording: STOP FOR RTB ALARM, confirm: driver}
