# What the baseline 2 high-speed lines have in common. Their RBCs have M_VERSION 16.
# After RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H.
format: profile/1
extends: rfi

session: {keep_alive: 3}
mission: {start_window: 500, shifted_reference: false}  # SOM_001
on_sight: {enter: in_window}
national_values:  # SOM_001
  unfitted_speed: 0
  release_speed: 10
  early_brake_release: true
  override_time: 255
  contact_time: 7
