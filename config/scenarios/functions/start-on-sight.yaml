format: scenario/1
name: A start is On Sight to the next marker, and Full Supervision beyond
lab: station
variants:
  hr2: {profile: rfi-hr2, rbcs: {rbc: {m_version: 16}}, with: {text: ESTENSIONE DELLA MA IN FS}}
  hr3: {profile: rfi-hr3, with: {text: ESTENSIONE DELLA MA IN FS}}
  af3: {profile: rfi-af3, with: {text: Estensione della MA in FS}}

steps:
  - expect: A > rbc 132
  - expect_next: rbc > A 3
    with: {packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 650, L_ACKMAMODE: 100}]}}
  - expect: rbc > A 24|3
    with: {packet 72: {text: $text, T_TEXTDISPLAY: 30, D_TEXTDISPLAY: 550}}
    within: 2
  - train: A
    mode: OS
    shows: $text
    past: main 0+840
    within: 60
  - train: A
    mode: FS
    past: L1
    within: 30
