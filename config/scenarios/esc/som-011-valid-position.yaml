format: scenario/1
name: A baseline 3 train with a valid position starts On Sight, or in FS soon after a mission in FS
covers: esc:SOM_011
lab: station
include: [esc-missions]
line: esc-a-distant
trains: {A: {start: main 0+320, length: 100}}
with:
  before: hands off
  ack: 0
  parameters: report parameters alone
  prompt: no prompt
  riders: present
  # From the LRBG, the danger point of the marker ahead is at 200 m, on the line and on the berth.
  profile: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 200}]}
  mode: OS
  then: run into FS
variants:
  af3: {profile: rfi-af3, with: {parameters: report parameters and national values}}
  bztn: {profile: rfi-bztn}
  rocave: {profile: rfi-rocave, with: {prompt: prompt}}
  ltcl:
    profile: rfi-ltcl
    with: {ack: 1, parameters: parameters without acknowledgement, prompt: prompt, riders: absent}
  trri:
    profile: rfi-trri
    with: {ack: 1, parameters: parameters in two messages, prompt: prompt, riders: absent}
  bztn, again in a station:
    profile: rfi-bztn
    trains: {A: {start: main 1+120}}
    with: {before: mission ends on the berth, profile: absent, mode: FS, then: nothing}
  bztn, again in a station too late:
    profile: rfi-bztn
    options: {mission: {on_sight_waiver: 5}}
    trains: {A: {start: main 1+120}}
    with: {before: mission ends on the berth}
  ltcl, again in a station:
    profile: rfi-ltcl
    trains: {A: {start: main 1+120}}
    with:
      {before: mission ends on the berth, ack: 1, parameters: parameters without acknowledgement,
       prompt: prompt, riders: absent}

define:
  mission ends on the berth:
    - do: stand past
      with: {place: main 1+420}
    - do: hands off
    - restart_mission: A
      after: 10
  run into FS:
    - drive: A
      speed: line
    - do: reports
      with: {within: 60}

steps:
  - do: $before
  - do: session opens
    with: {ack: $ack}
  - forbid: rbc > A 2|3|33
    until: A > rbc 132
  - do: position is valid
  - do: train data is accepted
  - do: $parameters
  - do: running number follows
  - do: $prompt
  - do: start is pressed
  - do: answer
    with:
      message: 2|3
      has:
        {M_ACK: 1, ends_at: END, packet 27: present, packet 21: present, packet 5: present,
         packet 3: $riders, packet 57: $riders, packet 58: $riders, packet 80: $profile}
  - do: reports
    with: {mode: $mode}
  - do: $then
