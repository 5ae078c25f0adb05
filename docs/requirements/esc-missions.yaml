# The checks on missions, authorities and emergency stops of RFI DTCPNE ST AV 03 001 1, Annex 2
# "ESC Check", revision H. `says` is our summary, not the text. No scenario looks at an operator's
# screen or at a brake symbol, and the simulated train enters a first On Sight without asking.
"DPOL_001":
  says: >-
    A home marker has a danger point, a starting marker an overlap, and a line marker no overlap.
  note: The greatest length of an authority, 10 km, is our figure.
"DPOL_002":
  says: >-
    With no request, authorities end with an endless overlap at home and a timed one in the station.
  note: Which markers have an overlap is line data, also for the escape points of Bologna-Firenze.
"DPOL_004":
  says: Distant, home and starting markers each have their own end; a stand takes the overlap back.
  note: >-
    The check names no line, and runs under `rfi-af3`. The case in which an overlap of length zero
    stays (footnote 26) is not run, as a line file cannot state such an overlap.
"DPOL_005":
  says: >-
    With one block between stations, danger points lie short of the joints, with overlaps beyond.
  note: >-
    The check names no line, and runs under `rfi-af3`. The second authority is read as ending at
    SV3, as the prose has it. The stand may be reported first in a request.
"DPOL_006":
  says: With one block between stations, danger points lie at the places to be protected.
  note: Read and run as DPOL_005. The fouling point is only a distance in the line file.
"EOM_001":
  says: Message 150 brings the order to end the session, and 156 brings 39.
  note: The release of the safe connection is not checked, only that the train is forgotten.
"MA_001":
  says: A first authority is On Sight up to the marker ahead, and a text announces Full Supervision.
  note: >-
    A marker stays tied to an engine after its mission only under `rfi-trbr` (footnote 62). Packet
    51 follows the line data under every profile. The start window of 500 m is our figure.
"MA_002":
  says: >-
    An occupied section cuts the authority back, and is given On Sight on request from its window.
  note: >-
    The interlocking must report the route as On Sight under every profile. The source asks for an
    operator's key only on Bologna-Firenze.
"MA_003":
  says: >-
    After Track Ahead Free, the first authority is in Full Supervision and carries the parameters.
  note: The report that the source lists before message 34 is neither awaited nor checked.
"MA_018":
  says: >-
    A new start on the line is On Sight to the danger point, and a repeated authority has the text.
  note: >-
    The check names no line, and runs under the Alstom baseline 3 profiles. L_MAMODE counts from the
    LRBG, where D_MAMODE 0 puts its start; the source counts from the train's rear.
"MA_019":
  says: An occupied section cuts the authority back, and is given On Sight with no request.
  note: >-
    Run on a station section, with the operator's key. On the open line the source needs no key,
    but our RBC still waits for the interlocking to report the route as On Sight.
"MEC_001":
  says: A train rejects the conditional stop that its own occupation causes, and runs on.
  note: >-
    The stop is sent for any section whose occupant is not named, not only for the kinds that each
    line lists. A report that is already past the joint, where the families differ, is not run.
"MEC_002":
  says: >-
    An accepted conditional stop is followed by message 16, and both are revoked after message 6.
  note: The report of the trip and the answer to message 16 may come in either order.
"MEC_003":
  says: An accepted conditional stop is revoked at a stand, and an authority to the marker follows.
  note: >-
    The check names no line, so the scenario sets `emergency.after_acceptance`. The stop lies at the
    marker here, and the further authority of step 9, with no expected message, is not checked.
"MEC_004":
  says: A train accepts a conditional stop before an occupied station section, and brakes.
  note: The check names no line. The stop lies 50 m before the joint, which is our figure.
"MEI_001":
  says: The operator's stop is repeated until answered, and revoked by the operator after the trip.
  note: The report of the trip and the answer to message 16 may come in either order.
"OV_001":
  says: Under override a train passes a marker at stop at 30 km/h, and the RBC does not interfere.
  note: A failed light signal is not run.
"SH_001":
  says: Shunting is refused outside an active area, with a text on some Hitachi lines.
  note: The operator's alarm is not checked.
"SH_002":
  says: Shunting is authorised inside an active area, and the mission then ends.
"SOM_001":
  says: In baseline 2, a train short of its LRBG gets its parameters, then SR, then an authority.
  note: >-
    The check names no line, and runs under Hitachi's profiles. A full RBC, a duplicate engine and
    trailing points before the LRBG are not run.
"SOM_002":
  says: >-
    In baseline 2, a train without a position gets SR, then On Sight with at most 30 linked groups.
  note: The check names no line, and runs under `rfi-hr2`.
"SOM_005":
  says: In baseline 2, Start from a valid position is answered with SR of endless length.
  note: >-
    The check names no line, and runs under Alstom's profiles, outside the start window. The last
    acknowledgement is read as that of message 2.
"SOM_006":
  says: In baseline 2, a train without a position is accepted and gets SR of endless length.
  note: The check names no line, and runs under Alstom's profiles.
"SOM_009":
  says: In baseline 3, a train short of its LRBG is prompted to start, and starts On Sight.
  note: >-
    The source lists no request or authority before On Sight; we expect 132 and 33. A full RBC and a
    duplicate engine are not run.
"SOM_010":
  says: In baseline 3, a train without a position is told so, and gets SR of length zero.
  note: >-
    The check names no line, and runs under Hitachi's profiles. The operator's alarm is not checked.
"SOM_011":
  says: >-
    A start from a valid position is On Sight, or on Alstom lines in FS soon after a station stop.
  note: >-
    The timer of 600 s is our figure. Terni-Rieti is taken to send packet 57, on which the footnotes
    disagree. On Sight reaches to the danger point of the marker ahead.
"SOM_012":
  says: A train without a position gets SR if traffic management has its number, then an authority.
  note: M_ACK of message 32 follows the other checks, and not footnote 148, which contradicts them.
"SOM_013":
  says: If the number does not match, the driver is told, no SR is sent, and override remains.
  note: Siracusa-Modica sends its parameters at both of the moments that the checks give.
"SOM_014":
  says: Start after such a mismatch is answered with SR too short to move in.
"SR_002":
  says: >-
    SR from a berth lists the balise groups to the end of the departure route, less the last
    marker's.
  note: >-
    The check names no line, so the scenario sets `mission.balise_list`. The line has no groups of
    the national system.
"SR_003":
  says: One group lowers the SR speed and the next trips the train; the RBC recognises the trip.
  note: >-
    The simulated balises carry no text and no packet 145, so the driver's confirmation is not
    checked. Neither involves the RBC.
"SR_004":
  says: >-
    Under override a train in SR passes "stop if in SR" untripped, and the RBC does not interfere.
  note: The first SR speed of 30 km/h comes from the RBC's national values, not from a balise.
"SR_005":
  says: After a trip by "stop if in SR", Start is answered with SR again.
