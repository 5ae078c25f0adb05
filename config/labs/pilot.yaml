# One RBC on an invented line in the spirit of the Novara-Rho pilot line.
format: lab/1
name: Pilot lab (invented)
line: pilot
keys: test-keys
profile: novara-rho
interlocking: {train_describer: false}  # a track circuit does not say who occupies it
applications:
  virtual-balises: {}

rbcs:
  rbc: {nid_c: 256, nid_rbc: 1}

trains:
  A:
    {engine: 101, start: odd 2+850, running_number: 9501, length: 100, pause: 1, data_entry: 4,
     reader: {starts: FN}}
