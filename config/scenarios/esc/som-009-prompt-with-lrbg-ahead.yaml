format: scenario/1
name: A baseline 3 train whose LRBG lies ahead is prompted, and starts On Sight
covers: esc:SOM_009
lab: station
include: [esc-missions]
trains: {A: {start: main 0+650, lrbg: 7}}
with: {text: TRENO AUTORIZZATO A PARTIRE, confirm: 0, driver: nothing, moving: text lasts}
variants:
  hr3: {profile: rfi-hr3}
  pvvog: {profile: rfi-pvvog}
  srmod:
    profile: rfi-srmod
    with: {text: SELEZIONARE START, confirm: 1, driver: confirm, moving: nothing}

define:
  confirm:
    - confirm_text: A
  text lasts:
    - train: A
      past: main 0+670
      shows: TRENO AUTORIZZATO A PARTIRE
      within: 20

steps:
  - do: hands off
  - do: session opens
  - do: parameters together
  - do: position is valid
  - forbid: rbc > A 24
    with: {packet 72: present}
    until: A > rbc 136
    until_with: {packet 5: present}
  - do: train data is accepted
  - do: running number follows
  - do: answer
    with:
      message: 24
      has:
        M_ACK: 1
        packet 72: {text: $text, M_MODETEXTDISPLAY: 6, L_TEXTDISPLAY: 30, Q_TEXTCONFIRM: $confirm}
  - rbc: rbc
    sees: A
    running_number: "9501"
  - train: A
    shows: $text
    within: 2
  - do: $driver
  - do: start is pressed
  - do: answer  # the reference is shifted back to the train, and L1 is 300 m from there
    with:
      message: 2|3|33
      has: {D_REF: -50, packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 300}]}}
  - do: reports
    with: {mode: OS}
  - drive: A
    speed: line
  - do: $moving
  - train: A
    texts: []
    before: main 0+690
    within: 20
