# The sequences of X2Rail-5 D6.2, section 6.4, for runs along the line and through its station.
format: steps/1
include: [vbts]

define:
  # From the first section to the exit signal, `to`, whose onward route must not be set. `groups`
  # are the virtual ones on the way, `points` the facing ones, and `ends` those of the authorities.
  LINE_RUN:  # 081
    with: {first: O5, ends: [], lies: [], to: O9, near: odd 9+900, groups: [], points: []}
    steps:
      - do: FIRST_MA
        with: {ends_at: $first, within: 30}
      - always: rbc > A 3
        with: {M_ACK: 1, packet 44/6: present}
      - meanwhile:
          - {do: VBG, with: {mode: FS}, each: {group: $groups}}
      - meanwhile:
          - {do: POINTS, with: {within: 200}, each: {points: $points}}
      - do: reports are cyclic
      - {do: longest authority, each: {ends_at: $ends, points: $lies}}
      - do: stands at its end
        with: {signal: $to, near: $near}

  # There must be no balise group in the next 8 s.
  reports are cyclic:
    - do: reports
    - expect_next: A > rbc 136
      with: {packet 0: {M_MODE: FS, V_TRAIN: "> 0"}}
      after: 7.9
      within: 8.3

  # It comes only on request, and no further signal lies within the profile's 3500 m.
  longest authority:
    with: {ends_at: O8, points: present}
    steps:
      - forbid: rbc > A 3|33
        until: A > rbc 132
      - expect: A > rbc 132
        with: {Q_MARQSTREASON: 2, packet 0: {M_MODE: FS, V_TRAIN: "> 0"}}
        as: request
      - do: MA
        with:
          ends_at: $ends_at
          ending: {L_ENDSECTION: request.D_LRBG + 2050..request.D_LRBG + 3450}
          points: {points: $points}
      - do: reports

  stands at its end:
    with: {signal: O9, near: odd 9+900}
    steps:
      - do: reports
        with: {speed: 0, within: 200}
      - train: A
        mode: FS
        past: $near
        before: $signal
        authority_ends_at: $signal
      - reader: A
        mode: FN
        unconfirmed: 0

  # The train has an authority to `home`. The turnouts allow 60 km/h, and its rear leaves them when
  # its front is a little beyond `clear`. `lies` are the rows of packet 44/6.
  CROSS_OVER:  # 082
    with:
      {home: O5, routes: [O5-O6, O6-E7], to: E7, lies: present, points: [1, 3], clear: even 7+395,
       group: 256/2770, near: even 7+900}
    steps:
      - do: reports
      - train: A
        authority_ends_at: $home
      - {do: the signaller sets, each: {route: $routes}}
      - do: EXTEND
        with:
          ends_at: $to
          speeds: {speeds: {any: {V_STATIC: 12, Q_FRONT: 0}}}
          points: {points: $lies}
      - do: reports
      - {do: POINTS, each: {points: $points}}
      - do: turnout speed holds
        with: {until: $clear}
      - do: VBG
        with: {group: $group, mode: FS}
      - do: stands at its end
        with: {signal: $to, near: $near}

  the signaller sets:
    with: {route: O5-O6}
    steps:
      - set_route: $route

  # The driver keeps to the turnout's 60 km/h, and no less, while the rear is on it.
  turnout speed holds:
    with: {until: even 7+395}
    steps:
      - train: A
        past: $until
        within: 30
      - train: A
        speed: 60

  # In FS before the home signal, with no route set in the station.
  authority to the home signal:
    with: {place: odd 5+050, speed: line}
    steps:
      - cancel_route: O5-O6
      - cancel_route: O6-O7
      - do: reach
        with: {place: $place, speed: $speed}
      - do: reports
      - train: A
        authority_ends_at: O5
        supervised_to: odd 6+000

  # In FS, with an authority to the distant signal and no route set in the station.
  authority to the distant signal:
    - close_signal: O4
    - cancel_route: O5-O6
    - cancel_route: O6-O7
    - cancel_route: L6-O7
    - do: reach
      with: {place: odd 4+050, speed: line}
    - train: A
      authority_ends_at: O4

  # The train stands at the home signal, with the release speed of its danger point.
  at the home signal:
    - do: reports
      with: {speed: 0}
    - train: A
      past: odd 5+900
      supervised_to: odd 6+000
      release_speed: "> 0"

  # As OVERLAP_ENDS, with what the train supervises before and after it has stopped.
  overlap is given up:
    with: {at: O6, track: odd}
    steps:
      - meanwhile:
          - train: A
            past: $track 6+850
            within: 60
          - train: A
            supervised_to: $track 7+040
      - do: OVERLAP_ENDS
        with: {at: $at}
      - train: A
        past: $track 6+900
        supervised_to: $track 7+000
        release_speed: "> 0"
        within: 0.5

  # The text is for the window of the signal, in which the train is.
  text for the next On Sight route:
    with: {from: 50}
    steps:
      - do: OS_TEXT
        with: {from: $from}
      - train: A
        shows: EXTENSION OF MA IN OS
        within: 1
