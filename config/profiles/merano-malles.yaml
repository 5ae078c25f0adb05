# The Merano-Malles line, after the draft of its rule book for ETCS level 2 without light signals.
# The rule book names no message and no time. What is marked "ours" is not the line's.
format: profile/1
extends: default

mission:
  staff_responsible_distance: unlimited
  staff_responsible_when_located: true
  upgrade_at_markers: true
  check_running_number: true  # ours: the rule book does not say what the SR check is
on_sight: {enter: in_window, acknowledgement: 100}
exit: {restriction_reach: 1200, slow_restriction_reach: 1000}
hot_box:
  stopping: [hot, very_hot]
  holds_signal: true
  speed: 70
  limit_ends: inspection
  unread_detectors: 2
national_values: {staff_responsible_speed: 30, post_trip_distance: 20}

texts:
  start_prompt: {wording: Selezionare START, mode: SB}
  number_mismatch: {wording: Verifica SR negativa, confirm: driver}
  restriction_on_sight: {wording: "Rallentamento a {speed} km/h"}
  restriction_with_stop: {wording: Rallentamento con fermata, confirm: or_brake}
  level_crossing: {wording: "Guasto PL km {km}"}
  hot_box: {wording: "Allarme RTB: arresto a {name}", confirm: driver, important: true}  # ours
  places:
    dead_end: {wording: Ingresso in binario tronco}
    partly_occupied: {wording: Ingresso in binario parzialmente ingombro, confirm: driver}
    long_descent_ahead: {wording: Avviso di Lunga Discesa, confirm: or_brake}
    long_descent: {wording: Lunga Discesa}
