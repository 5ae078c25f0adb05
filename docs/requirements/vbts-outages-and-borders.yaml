# The procedures on authorities with virtual groups, radio outages and level transitions of X2Rail-5
# D6.2, section 6.4. `says` is our summary, not the text. Every distance is the invented line's.
"MA_022":
  says: An authority in FS is cut back to a signal that closes, and extended on request.
"MA_023":
  says: An authority On Sight is extended from the window, cut back, and extended again.
  note: The train is still braking to its stop in the window when it first asks from there.
"MA_024":
  says: >-
    A detection that follows an anomaly in a radio outage is refused. The reader falls back to a
    virtual group, and the authority is sent again.
"MA_025":
  says: The same, with a physical group to fall back on.
"MA_026":
  says: A new satellite brings its navigation data, and then corrections that include it.
  note: The corrections do not wait for the acknowledgement of the navigation data.
"MA_027":
  says: Corrections stop with fewer than two reference stations, and groups are found by odometry.
  note: >-
    The source sends corrections with the verdict although they have stopped. It is read as the
    verdict alone.
"MA_028":
  says: Without satellites only a physical group resets the confidence interval.
"MA_029":
  says: A train short of its virtual LRBG gets message 33, and message 3 once it has passed it again.
  note: >-
    The source's report on passing the group again is in PT, with the LRBG still ahead. It is read as
    one in OS, with the LRBG in rear. The report in OS may come before the text.
"COM_050":
  says: A detection with no verdict in 30 s counts as failed, and the confidence interval widens.
  note: >-
    The source has three attempts to reconnect here, and one every 15 s elsewhere. It is read as every
    15 s. It lists no authority after the outage; the RBC sends one, as in COM_051.
"COM_051":
  says: >-
    A session outlasts outages in FS and in OS, and gets its authority and the missed corrections.
    After 300 s the train is lost, and later deleted.
  note: >-
    T_RESTORE counts from the last message heard. T_STORETRAIN is 60 s, our figure. Of what is stored
    for a lost train, its position and running number are checked.
"COM_052":
  says: A train that overrides and passes a virtual group in an outage gets an authority unasked.
  note: >-
    The train passes a joint during the outage, so a conditional stop awaits it, for safety rule 2. It
    rejects that. The report in OS may come before the text.
"COM_053":
  says: A failed reader puts the train in SF. The RBC orders the session to end, and waits 10 s.
  note: The release of the safe connection is not checked, only that the train is deleted.
"COM_079":
  says: The same for a failed EVC, which the reader follows.
  note: As COM_053.
"LNTC-L2_054":
  says: A train enters level 2, and its entry authority is renewed at a virtual group.
  note: >-
    The source calls the approach level 2, while the train arrives in NTC. It is read as having radio
    cover, and being in the RBC's data. The reader reaches FN by a 44/5, which the source does not
    list. The groups carry no packet 3, 46 or 145, and the line has nothing for packet 51.
"LNTC-L2_055":
  says: The same without satellites, renewed at a physical group.
  note: As LNTC-L2_054.
"LNTC-L2_056":
  says: No entry is announced while the border signal is closed. It follows the next report after it opens.
  note: The source's rows are out of order, and are read by their step numbers. Otherwise as LNTC-L2_054.
"LNTC-L2_057":
  says: >-
    An entry authority grows over two restrictions, and one is revoked. The other is sent again past
    the border.
  note: >-
    The source sends the longer authority before the restrictions. The RBC sends them first, for safety
    rule 6. The revocation waits for the authority's acknowledgement. Otherwise as LNTC-L2_054.
"LNTC-L2_058":
  says: The operator's stop cancels an entry. The train crosses the border in SN, and is dismissed.
  note: >-
    The top speed in D_ENTRYWINDOW is read as the line's. The simulated driver needs an Override to
    pass the border signal without an authority.
"L2-LNTC_059":
  says: The exit is announced 5 s ahead of its authority, and the session ends once the rear is out.
  note: The simulated driver does not acknowledge the transition. The groups carry no packet 145.
"L2-LNTC_060":
  says: The same without satellites, after a virtual group that is found by odometry.
  note: As L2-LNTC_059.
