# The checks on shortening, level transitions, line features and speed restrictions in
# RFI DTCPNE ST AV 03 001 1, Annex 2 "ESC Check", revision H. `says` is our summary, not the text.
# What the operator's desk shows is not checked. Balise telegrams are checked only by their effect.
"DIT_001":
  says: A cancelled route cuts the authority back. If the train refuses one metre less, the route stays locked.
  note: >-
    Under LTCL's profile the interlocking is also told "refused", where the source has only "not
    active". The consent timer is not checked.
"DIT_002":
  says: A cancelled route cuts the authority back. If the train grants one metre less, the route is released.
  note: The consent timer is not checked.
"DIT_003":
  says: The request to shorten and the shorter authority go together, and a grant releases the route.
  note: Run for TRRI, the only line named, where messages 3 and 9 may come in either order.
"DIT_004":
  says: The request to shorten and the shorter authority go together, and a refusal keeps the route locked.
  note: Run for TRRI, the only line named, where messages 3 and 9 may come in either order.
"L1L2_001":
  says: A train in level 1 calls, gets an entry authority at the announcement group, and enters level 2.
  note: >-
    The train begins in Limited Supervision, so its start of mission in level 1 is not run. Message
    32 has no acknowledgement, as in the source's column of messages, though its prose has one.
"L2L1_001":
  says: An exit to level 1 comes with the authority, and the first report in level 1 ends the session.
"L2NTC_001":
  says: An exit to the national system is announced in the authority, taken back, announced again and made.
  note: >-
    MIBO's shortened authority asks for an acknowledgement, against the source, because of safety
    rule 2. MIBO announces the level with the border signal at stop, as footnote 47 has it. On AF3
    and LTCL the session ends at the first report in level NTC. ROCAVE's danger point at the border
    signal is taken from the line data, as footnote 45 and step 14bis disagree. The driver's
    acknowledgement of the level is not checked.
"L2NTC_002":
  says: An exit to the national system is announced by message 24, taken back, announced again and made.
  note: >-
    Whether TRRI's border signal has a danger point is line data, and both cases are run. The
    driver's acknowledgement of the level is not checked.
"LINEA_L2NTC_002":
  says: A train starts in level 2, runs out into the national system, and its session is ended.
  note: >-
    A field run, here on an invented line. Where it differs from L2NTC_001 on ROCAVE and LTCL, we
    follow L2NTC_001. MIBO's exit is in its first authority, which is acknowledged.
"LINEA_NTCL2_001":
  says: A train runs from the national system into level 2, and ends its mission there.
  note: >-
    A field run, here on an invented line. M_VERSION is 16 on baseline 2 lines, though footnote 187
    says 32. As in NTCL2_001 to NTCL2_003, balises announce the level on AF2 and MIBO, and TRRI's
    authority follows the acknowledgement of its message 24.
"NTCL2_001":
  says: On entry, CCON precedes the authority, CMA follows its acknowledgement, and both are withdrawn in turn.
  note: >-
    The balise groups have fixed identities, not switched ones. RMA is modelled as the absence of
    CMA. The limit on the number of trains is not checked.
"NTCL2_002":
  says: On entry, both consents follow the acknowledged authority, which on AF2 is timed and repeated.
  note: >-
    The balise groups have fixed identities, and RMA is modelled as the absence of CMA. The source
    lists T_SECTIONTIMER=0 for a section without a timer, where that field is not transmitted. The
    L_ACKLEVELTR of AF2's balises is not checked.
"NTCL2_003":
  says: On a baseline 3 line a train gets its parameters, the announcement and an entry authority.
  note: SRMOD, like LTCL, needs no announcement group, as in LINEA_NTCL2_001.
"NTCL2_004":
  says: Message 24 announces the entry, and the authority is sent again for each new balise group.
  note: >-
    The balise groups have fixed identities. The simulated border signal does not wait for CMA, so
    only the consent is checked.
"NTR_001":
  says: A train without a working national system is told of the exit, and stops short of the border.
  note: Only the run from level 2 involves an RBC. The stop is the simulated train's own doing.
"PCF_001":
  says: An authority that grows over an active phase break carries packet 68.
  note: AF2 extends without message 132, as in footnote 36, though this check lists one.
"PL_004":
  says: An authority over a closed level crossing says that it is protected, and does not slow the train.
"PL_005":
  says: After the signaller's emergency key, a failed level crossing is passed On Sight at 5 km/h, after a stop.
  note: SRMOD extends only on request, so a message 132 comes before the authority.
"RCG_001":
  says: A stop at an escape point that the train grants is then asked for at the one before.
  note: The source names no line, and AF2 is run. A message 3 also follows the second grant.
"RCG_002":
  says: A stop at an escape point that the train refuses is then asked for at the next.
  note: The source names no line, and AF2 is run. A message 3 follows the grant.
"RV_001":
  says: The longest authority carries the reversing area, in which a train can stop and back.
"RV_002":
  says: The reversing area stays the same in a shorter and in an On Sight authority, and a train can back from On Sight.
  note: >-
    M_MODE=0 in packet 80 is read as M_MAMODE=0. The occupied section is not the first of its block,
    which would bring a conditional stop.
"TSR_001":
  says: A restriction is acknowledged before the authority grows On Sight over it, and two texts follow.
  note: The check that the signal ahead is not already tied to the train is not run.
"TSR_002":
  says: A restriction keeps its identity and is cut to the authority, as that grows and shrinks.
"TSR_007":
  says: A revoked restriction is withdrawn by packet 66, and the train speeds up.
"TSR_010":
  says: A first authority that is On Sight over an occupied section carries its restriction, with a text.
  note: >-
    On Sight ends at the joint 50 m past the marker, not at the marker, as the occupied section
    reaches that far (safety rule 1). The source lists no packet for the text, and we send packet 72.
