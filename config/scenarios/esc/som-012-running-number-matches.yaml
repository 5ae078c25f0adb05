format: scenario/1
name: A train without a position whose number traffic management has gets SR, then an authority
covers: esc:SOM_012
lab: station
include: [esc-missions]
trains: {A: {start: main 0+880, position: unknown}}
with: {ack: 0, status: 2, parameters: report parameters alone, prompt: no prompt, riders: present}
variants:
  af3: {profile: rfi-af3, with: {parameters: report parameters and national values}}
  bztn: {profile: rfi-bztn, trains: {A: {position: invalid}}, with: {status: 0}}
  rocave: {profile: rfi-rocave, with: {prompt: prompt}}
  ltcl:
    profile: rfi-ltcl
    with: {ack: 1, parameters: parameters without acknowledgement, prompt: prompt, riders: absent}
  trri:
    profile: rfi-trri
    with: {ack: 1, parameters: parameters in two messages, prompt: prompt, riders: absent}

steps:
  - do: hands off
  - describe_train: t1
    running_number: 9501
  - do: session opens
    with: {ack: $ack}
  - do: position is not valid
    with: {status: $status}
  - do: train data is accepted
  - do: $parameters
  - do: running number follows
  - do: $prompt
  - do: start is pressed
    with: {lrbg: unknown}
  - do: answer
    with: {message: 2|3, has: {M_ACK: 1, NID_LRBG: 16777215, D_SR: 32767}}
  - drive: A
    speed: line
  - expect: A > rbc 136
    with: {packet 0: {M_MODE: SR, NID_LRBG: 256/10}}
    within: 30
  - do: answer  # L1 is 50 m from group 10
    with:
      has:
        {M_ACK: 1, ends_at: END, packet 27: present, packet 21: present, packet 5: present,
         packet 3: $riders, packet 57: $riders, packet 58: $riders,
         packet 80: {modes: [{M_MAMODE: 0, D_MAMODE: 0, L_MAMODE: 50}]}}
  - do: reports
    with: {mode: OS}
  - do: reports
    with: {within: 30}
  - train: A
    past: L1
