format: scenario/1
name: Entry from the national system on a baseline 3 line
covers: esc:NTCL2_003
lab: transitions
include: [esc-line]
with:
  m_ack: 1
  after_159: nothing
  after_8: nothing
  trigger: announcement group
  lrbg: 256/12
  announcement: nothing
  p41: {levels: [{M_LEVELTR: L2, L_ACKLEVELTR: 200}]}
  riders: {packet 15: present}
variants:
  hr3:
    profile: rfi-hr3
    with:
      after_159: all parameters at once
      announcement: entry announced by message
      riders: {packet 3: present}
  srmod:
    profile: rfi-srmod
    with:
      after_159: all parameters at once
      trigger: nothing
      lrbg: 256/5
      announcement: entry announced by message
      riders: {packet 3: present}
  af3:
    profile: rfi-af3
    with:
      m_ack: 0
      after_8: report parameters
      riders: {packet 3: present, packet 57: present, packet 58: present}
  ltcl:
    profile: rfi-ltcl
    with: {after_8: all parameters, trigger: nothing, lrbg: 256/5}
  trri:
    profile: rfi-trri
    with: {after_8: parameters apart, announcement: entry announced by message, p41: absent}

define:
  all parameters at once:
    - expect: rbc > A 24
      with: {packet 3: present, packet 57: present, packet 58: present}
      since: established
      within: 2
    - forbid: rbc > A 3
      until: rbc > A 8
  report parameters:
    - {expect: rbc > A 24, with: {packet 58: present}, since: accepted, within: 2}
  all parameters:
    - meanwhile:
        - expect: rbc > A 24
          with: {packet 3: present, packet 57: present, packet 58: present}
          since: accepted
          within: 2
  parameters apart:
    - expect: rbc > A 24
      with: {packet 57: present, packet 58: present, packet 3: absent}
      since: accepted
      within: 2
    - expect: rbc > A 24
      with: {packet 3: present, packet 57: absent}
      since: accepted
      within: 2
  announcement group:
    - do: reports group

steps:
  - do: no authority before
    with: {group: $lrbg}
  - do: session opens
    with: {m_ack: $m_ack}
  - do: $after_159
  - do: train data accepted
  - do: $after_8
  - do: $trigger
  - do: $announcement
  - do: entry authority
    with: {lrbg: $lrbg, p41: $p41}
  - {expect_next: rbc > A 3, with: $riders, since: accepted}
  - do: acknowledged
  - do: enters level 2
