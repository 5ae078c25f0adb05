# The Italian high-speed lines, after "RFI requirements for RBC integration on the Italian AV/AC
# lines", rev. 00. The clauses are of that document. Where it names no figure, the figure is ours.
format: profile/1
extends: default

mission:
  track_ahead_free: true  # 4.3.3.6

authority:
  max_blocks: 6  # 7.2.2.5
  max_mode_profiles: 2  # 4.2.2.18

handover:
  acknowledge_optional: true  # 4.1.1.4
  without_authority: []  # 4.2.1.3, 4.2.1.12
  late_pre_announcement: tolerate  # 4.2.1.11
  changed_train_data: cancel  # 4.2.5.5
  cancel_out_of_sequence: true  # 4.3.4.5

link:
  # 2.1 calls it class A, but describes class D: both links active, with the same data.
  service_class: D
  defence: execution_cycles
