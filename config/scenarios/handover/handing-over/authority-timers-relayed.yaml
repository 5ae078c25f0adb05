format: scenario/1
name: The neighbour's timers reach the train, less the time that has gone by
lab: border
rbcs: {east: {scripted: true}}
trains: {A: {scripted: true}}
include: [handing-over]

steps:
  - do: start
  - expect: west > east 202
  - send: east > west 221
    with:
      ends_at: main 6+200  # for the profiles, which must reach the end of the overlap
      Q_MATIMER: 1
      packet 15:
        {sections:
           [{L_SECTION: 950, Q_SECTIONTIMER: 1, T_SECTIONTIMER: 90, D_SECTIONTIMERSTOPLOC: 50}],
         L_ENDSECTION: 1000, Q_ENDTIMER: 1, T_ENDTIMER: 40, D_ENDTIMERSTARTLOC: 300,
         Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 3,
         Q_OVERLAP: 1, D_STARTOL: 200, T_OL: 60, D_OL: 180, V_RELEASEOL: 6}
  - expect: west > A 3
    within: 2
    with:
      ends_at: E6
      packet 15:
        sections:
          - {L_SECTION: 2100, Q_SECTIONTIMER: 0}
          - {L_SECTION: 950, T_SECTIONTIMER: 88..90, D_SECTIONTIMERSTOPLOC: 50}
        L_ENDSECTION: 1000
        T_ENDTIMER: 40
        D_ENDTIMERSTARTLOC: 300
        D_DP: 50
        V_RELEASEDP: 3
        D_STARTOL: 200
        T_OL: 60
        D_OL: 180
        V_RELEASEOL: 6
  - wait: 20
  - send: A > west 132
  - expect_next: west > A 3  # the end and overlap timers start at a place, and so stay whole
    within: 2
    with:
      packet 15: {sections: {last: {T_SECTIONTIMER: 67..70}}, T_ENDTIMER: 40, T_OL: 60}
