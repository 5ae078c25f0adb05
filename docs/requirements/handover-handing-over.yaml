# The general clauses, and those on the handing-over RBC, of "Specifica dei requisiti di
# integrazione fra apparati RBC sulle linee AV/AC italiane" (RFI, rev. 00).

"4.1.1.1":
  says: Balise groups before the border give the same transition order as the RBC.
  note: >-
    This lies with the trackside and the train. A simulated group with `orders_transition` gives the
    order, while packet 131 is taken out of every radio message.
"4.1.1.2":
  says: An operator can stop only a train that this RBC supervises.
"4.1.1.3":
  says: The life sign timeout is a setting, and is longer than the neighbour's period.
"4.1.1.4":
  says: M_ACK is 1 wherever Subset-039 leaves the choice.
"4.1.1.5":
  says: An unacknowledged message goes out again at a configured period.
"4.1.1.6":
  says: An undisturbed handover with two radios costs the train no speed.

"4.2.1.1":
  says: Only the supervising RBC starts a handover.
"4.2.1.2":
  says: No link, no handover.
"4.2.1.3":
  says: A train that runs over the border in SR is not handed over.
  note: Under profile rfi-av. The default profile does hand it over.
"4.2.1.4":
  says: A train that has yet to enter level 2 is not handed over.
"4.2.1.5":
  says: Its handover may start once it has entered.
  note: Tested from level 0. The simulated train has no national system.
"4.2.1.6":
  says: The handover starts when the authority reaches the border.
  note: For a train that is still in SB, it starts with the report of its new mode (4.2.1.12).
"4.2.1.7":
  says: The train then gets an authority with packet 131.
"4.2.1.8":
  says: Outside level 2, a train's authority ends at the last marker before the border.
"4.2.1.9":
  says: The neighbour then gets message 201.
"4.2.1.10":
  says: Message 201 is repeated until it is acknowledged.
"4.2.1.11":
  says: Repeats of 201 may go on until the first 221.
  note: A permission. We do not use it, and tolerate it from a neighbour.
"4.2.1.12":
  says: Only trains in FS, OS or SR are pre-announced.
"4.2.1.13":
  says: A train that is being handed over is not pre-announced anew.

"4.2.2.1":
  says: Message 202 comes after 201.
  note: We also wait for the acknowledgement of the 201.
"4.2.2.2":
  says: Message 202 states every limit that the route information must keep.
"4.2.2.3":
  says: A request may ask for no block section at all.
  note: A permission, which we tolerate from a neighbour.
"4.2.2.4":
  says: Each block section that the rear clears adds one to the request.
"4.2.2.5":
  says: A new request follows when our own count of speeds, gradients or track conditions changes.
  note: It goes out as soon as the count changes, which may be before the next authority.
"4.2.2.6":
  says: Route information brings a new authority only if it is the first or differs from the last.
"4.2.2.7":
  says: N_REMAINTSR never falls during a handover.
"4.2.2.8":
  says: The neighbour's speed restrictions and revocations are passed to the train.
"4.2.2.9":
  says: Route information over a limit is void. We cut back to the border and ask again.
  note: >-
    N_REMAINEOAINTERVALS is not checked, because the packets of a 221 do not show where an authority
    could end.
"4.2.2.10":
  says: Life signs are watched from the first 221 on.
"4.2.2.11":
  says: Their timeout is a setting.
"4.2.2.12":
  says: Any message from the neighbour restarts that timeout.
  note: In X=1 each transaction has its own watch, which only its own messages restart.
"4.2.2.13":
  says: The operator's emergency stop does not by itself cancel the handover.
"4.2.2.14":
  says: No route information is requested for a tripped train.
"4.2.2.15":
  says: None is passed on to a tripped train.
"4.2.2.16":
  says: A track condition that we activate goes to the train, and lowers the request by one.
"4.2.2.17":
  says: Deactivating it raises the request by one.
"4.2.2.18":
  says: With a mode profile in our own part, the neighbour may add one.
"4.2.2.19":
  says: Speed restrictions for which the authority has no room go by message 24.

"4.2.3.1":
  says: Message 203 reports the front across the border, unless 222 has already come.
"4.2.3.2":
  says: The max safe front end decides that.
"4.2.3.3":
  says: Message 222 ends the handover, and leaves only the train's session to keep.
"4.2.3.4":
  says: Message 222 ends the watch on life signs.
"4.2.3.5":
  says: After 222 the operator's emergency stop is refused.
"4.2.3.6":
  says: We supervise the train until 222 comes or its rear is across.
"4.2.3.7":
  says: We watch the first section beyond the border too.
"4.2.3.8":
  says: Until 222, an occupation of that section brings a conditional emergency stop.
  note: Tested with an interlocking that does not name the train in a section.
"4.2.3.9":
  says: With its rear across, the train is told by packet 42 to end the session.
"4.2.3.10":
  says: The min safe rear end decides that.
"4.2.3.11":
  says: The operator sees the train as ours until it is taken over or released.
  note: Checked on the role in the RBC's list of trains. No drawn symbol is checked.

"4.2.4.1":
  says: A closing handover sends nothing but 204, until that is acknowledged.
  note: >-
    A 204 from the neighbour is still acknowledged, as in Subset-039 4.6. Otherwise two that cross
    would be repeated for ever.
"4.2.4.2":
  says: After sending 204, only its acknowledgement is heeded.
  note: With the same exception as 4.2.4.1.
"4.2.4.3":
  says: Sending 204 ends the watch on life signs.
"4.2.4.4":
  says: The neighbour's restrictions are revoked once the train acknowledges the shorter authority.
"4.2.4.5":
  says: A handover that was closed with the authority at the border can start again.
"4.2.4.6":
  says: The neighbour's 204 closes the handover and cuts the authority back to the border.
"4.2.4.7":
  says: It also ends the watch on life signs.

"4.2.5.1":
  says: End of mission cancels the handover.
"4.2.5.2":
  says: A change to SR cancels it.
"4.2.5.3":
  says: The expiry of T_RECEPTION_TIMER cancels it.
  note: The document does not define that timer. We read it as `session.timeout`, a train's silence.
"4.2.5.4":
  says: A report in PT cancels it.
"4.2.5.5":
  says: New train data cancels it and, once message 8 is acknowledged, cuts the authority back.
  note: Under profile rfi-av. The default profile sends message 207 instead.
"4.2.5.6":
  says: A new running number alone changes nothing.
  note: The train still gets message 8, and after it the same authority once more.
"4.2.5.7":
  says: When that cancellation is acknowledged, a 201 follows with the new data.

"4.2.6.1":
  says: The handover is cancelled when the authority no longer reaches the border.
"4.2.6.2":
  says: It is cancelled when the train accepts a conditional emergency stop.
"4.2.6.3":
  says: It is cancelled when a signal between the train and the border goes to stop.
"4.2.6.4":
  says: It is cancelled when the line is taken out of service.
  note: >-
    We read this as track on the train's way to the border, or just beyond it. A section that the
    train has left behind does not count.
"4.2.6.5":
  says: It is cancelled by an emergency closure of the line.
  note: >-
    The interlocking interface has no such indication. The closure is simulated by its effect:
    signals go to stop in both areas.

"4.2.7.1":
  says: A silent neighbour brings an authority that ends at the border, and 204.
"4.2.7.2":
  says: When that 204 is acknowledged, the handover starts again if it can.
"4.2.7.3":
  says: Losing our own interlocking cancels the handover.
"4.2.7.4":
  says: A lost link between the two interlockings cancels it.
  note: That link lies outside an RBC. Its loss is simulated by closing the signals at the border.
"4.2.7.5":
  says: We do nothing of our own when the neighbour loses its interlocking.
  note: We pass on the null complement that it sends, and keep the handover.
"4.2.7.6":
  says: Losing the field unit before the border does not affect a train in the last section.
  note: >-
    That link lies inside the interlocking. Its loss is simulated by closing all our signals but the
    last, as 4.2.7.7 describes. Train detection goes on.
"4.2.7.7":
  says: For a train further back, that loss cancels the handover.
  note: Simulated as for 4.2.7.6.
"4.2.7.8":
  says: Losing the field unit beyond the border cancels it, with the authority at the last marker.
  note: >-
    That link lies inside the neighbour's interlocking. Its loss is simulated by closing the signals
    on either side of the border.

"4.2.8.1":
  says: We act on a hot-box alarm only if its inspection point is in our area.

"5.1.1.1":
  says: The interlocking tells each RBC of the section on the other side of the border.
  note: This lies with the interlocking. The simulated one reports it, and 4.2.3.8 depends on that.

"7.1.1.1":
  says: The layout of message 201.
  note: As in Subset-039, packet 11 is absent in NL and the length is not held to 19 to 33 octets.
"7.1.2.1":
  says: Message 201 has M_ACK 1.
"7.1.2.2":
  says: It carries the train data.
"7.1.2.3":
  says: It carries the train's mode.
"7.2.1.1":
  says: The layout of message 202.
"7.2.2.1":
  says: Message 202 has M_ACK 1.
"7.2.2.2":
  says: Q_ADDRESTRICTIONS is 1.
"7.2.2.3":
  says: N_REMAINTSR is 10.
"7.2.2.4":
  says: D_REMAINDISTANCE keeps the authority within its greatest length, or is 32767.
  note: It is rounded down to 500 m, so that not every position report brings a request.
"7.2.2.5":
  says: N_REMAINEOAINTERVALS keeps the authority within its most block sections.
  note: The block section that holds the border counts as the neighbour's.
"7.2.2.6":
  says: N_REMAINGRADIENTCHANGE is what our own gradients leave of 31.
"7.2.2.7":
  says: N_REMAINSPEEDCHANGE is what our own speeds leave of 31.
"7.2.2.8":
  says: N_REMAINLINKEDBG is 29.
"7.2.2.9":
  says: N_REMAINMASECTION is what our own sections leave of 6.
"7.2.2.10":
  says: N_REMAINTRACKCONDITION is what our own conditions leave of 20.
"7.2.2.11":
  says: N_REMAINASP is 15, as our own part has no axle load profiles.
"7.2.2.12":
  says: N_REMAINMODEPROFILE is what our own mode profiles leave of the configured number.
"7.2.2.13":
  says: All three kinds of route suitability are allowed.
"7.2.2.14":
  says: A change of traction is allowed.
"7.2.2.15":
  says: A level transition is allowed unless our own part has one.
"7.3.1.1":
  says: The layout of message 203.
"7.3.2.1":
  says: Message 203 names the train and the border group.
"7.3.2.2":
  says: It has M_ACK 1.
"7.6.1.1":
  says: Message 205 is a header alone, of 16 octets.
  unmet: >-
    We send the 20 octets of Subset-039 5.4.1, whose T_RBCACK says which message is acknowledged.
    The 16 octets are accepted from a neighbour.
"7.6.2.1":
  says: Message 205 has M_ACK 0.
"7.7.1.1":
  says: The layout of message 204.
"7.7.2.1":
  says: Message 204 has M_ACK 1.
"7.9.1.1":
  says: Every message names its transaction by the train and the border group.

"8.1.1.1":
  says: The time allowed for a life sign exceeds the period at which it is sent.
"8.1.1.5":
  says: Another supplier's handing-over RBC must not lower N_REMAINTSR either.
  note: A condition on other RBCs. The scenario shows that ours keeps it.
