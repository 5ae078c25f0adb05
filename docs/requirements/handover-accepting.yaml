# The accepting RBC's clauses of "Specifica dei requisiti di integrazione fra apparati RBC sulle
# linee AV/AC italiane" (RFI, rev. 00). `says` is our summary, not the text.
"4.3.1.1":
  says: Nothing but a pre-announcement opens a handover.
"4.3.1.2":
  says: A train announced in Staff Responsible can be accepted.
"4.3.1.3":
  says: The announced train data is checked before any route information goes out.
  note: The only criterion is the train's length, against `mission.max_train_length`.
"4.3.1.4":
  says: Before the border, a train in session gets only keep-alive messages.
  note: >-
    Messages 32 and 8 are also sent. A session cannot open without the first, and 3.1.2.2 asks for
    the second.
"4.3.2.1":
  says: Route information waits for the first request.
"4.3.2.2":
  says: Both the state of the track and the latest request bound the route information.
"4.3.2.3":
  says: Route information ends at a marker, unless it is the null complement.
"4.3.2.4":
  says: All ten limits of the latest request hold together.
  note: >-
    The danger point counts towards the distance. Too many linked groups shorten the list, and any
    other excess shortens the authority. Line files have no axle load speed profiles, so
    N_REMAINASP never binds.
"4.3.2.5":
  says: Linking starts with the first group after the border group.
"4.3.2.6":
  says: Each route information repeats all the speed restrictions and track conditions on its track.
"4.3.2.7":
  says: Each route information revokes the speed restrictions that have been lifted.
  note: A revocation is included until a message that carries it has been acknowledged.
"4.3.2.8":
  says: No route suitability data goes to a neighbour that declines it.
  note: Line files have no route suitability data, so the RBC never originates packet 70.
"4.3.2.9":
  says: No change of traction goes to a neighbour that declines it.
  note: Line files have no traction systems, so the RBC never originates packet 39.
"4.3.2.10":
  says: No level transition goes to a neighbour that declines it.
"4.3.2.11":
  says: Route information up to the exit from level 2 has packet 41 only by the request's leave.
"4.3.2.12":
  says: Without that leave it still reaches the exit, and the RBC's own first authority has the order.
"4.3.2.13":
  says: The first route information covers at least one block.
  note: If it cannot, nothing is sent until it can, as the introduction to 4.3.2 says.
"4.3.2.14":
  says: A request for no blocks gets no route information.
  note: >-
    One exception, for safety: route information that was given under an earlier request is taken
    back with the null complement if the track no longer allows it, or its track data changes.
"4.3.2.15":
  says: Route information needs a latest request for one block or more.
  note: With the exception given for 4.3.2.14.
"4.3.2.16":
  says: A request is answered if the answer is the first, or differs from the last.
"4.3.2.17":
  says: A request may go unanswered when there is nothing new to give.
  note: >-
    A permission. Our accepting RBC is silent when its answer would be the same, and our
    handing-over RBC tolerates the silence of a scripted neighbour.
"4.3.2.18":
  says: A request for more blocks extends the route information, if the track allows.
"4.3.2.19":
  says: An On Sight route beyond the border is sent as packet 80.
"4.3.2.20":
  says: The On Sight block is the last of the route information.
"4.3.2.21":
  says: Changes of track data, extensions and shortenings are sent unasked, each marked as such.
"4.3.2.22":
  says: Switching a track condition on brings route information with it.
"4.3.2.23":
  says: Switching a track condition off brings route information without it.
"4.3.2.24":
  says: Setting or lifting a speed restriction brings new route information.
"4.3.2.25":
  says: The accepting RBC's NID_TSR values are not the neighbour's.
  note: The lab file's `tsr_ids` gives the ranges. Without it, neighbours share 127 to 254 evenly.
"4.3.2.26":
  says: Route information ends before a speed restriction that would exceed N_REMAINTSR.
"4.3.2.27":
  says: A fault on the track shortens the route information, and its end extends it again.
"4.3.2.28":
  says: A shortening revokes the speed restrictions that now lie beyond the end.
  note: Revocations count towards N_REMAINTSR (7.2.2.3), so only as many go as it leaves room for.
"4.3.2.29":
  says: Route information may be sent for a tripped train.
  note: A permission. Our handing-over RBC acknowledges it, and keeps the handover.
"4.3.2.30":
  says: Life signs follow the first route information.
  note: Ours begin with the pre-announcement, which 4.3.4.6 needs.
"4.3.2.31":
  says: The life sign period is a setting.
  note: It is `handover.life_sign_period`.
"4.3.2.32":
  says: Route information, an acknowledgement or a life sign restarts that period.
"4.3.2.33":
  says: No unconditional stop goes to a train that has not been taken over.
"4.3.2.34":
  says: The operator's stop for such a train has no effect, then or later.
  note: The operator is told that the command is refused.
"4.3.3.1":
  says: The handover ends when the train's front is located beyond the border.
"4.3.3.2":
  says: The max safe front end in the train's own report decides that.
"4.3.3.3":
  says: The RBC then sends message 222.
"4.3.3.4":
  says: It also sends the train its first authority.
"4.3.3.5":
  says: Life signs end with message 222.
  note: In X=2 life signs belong to the link and go on, but they name no train.
"4.3.3.6":
  says: A train in Staff Responsible is asked for Track Ahead Free once it is in the area and has a route.
"4.3.3.7":
  says: The operator's display shows the train as the RBC's own from the take-over.
  note: There is no graphical display. The RBC's view of the train has the role `supervised`.
"4.3.3.8":
  says: Until then the display shows it differently.
  note: There is no graphical display. The RBC's view of the train has the role `approaching`.
"4.3.4.1":
  says: The neighbour's cancellation closes the handover at once.
"4.3.4.2":
  says: The train is then deleted, and told to end any session that it has.
  note: A train in session stays in the list, with no handover, until that session has ended.
"4.3.4.3":
  says: After a cancellation the neighbour gets nothing but acknowledgements.
"4.3.4.4":
  says: A cancellation ends the life signs.
"4.3.4.5":
  says: A message out of sequence is answered with a cancellation.
  note: >-
    The option is `handover.cancel_out_of_sequence`. A late message for the handover that has just
    ended is ignored instead, because of 4.3.4.3.
"4.3.4.6":
  says: Unfit train data in a pre-announcement stops route information, but not the handover or life signs.
"4.3.5.1":
  says: Unfit train data from the train cancels the handover and ends the session.
"4.3.6.1":
  says: Closing the last signal before the border brings the null complement, but not for a shadow occupation or after a cancellation.
  note: >-
    The causes tried are the signaller's command, a section out of service, an occupation and a
    cancelled route. The simulated interlocking has no emergency closure or block reversal of its own.
"4.3.6.2":
  says: The first section beyond the border may show occupied with no reaction, while the train is in the one before.
"4.3.7.1":
  says: Losing the interlocking brings the null complement.
"4.3.7.2":
  says: Its return brings route information for the track as it then is.
"4.3.7.3":
  says: Losing the interlocking does not cancel the handover.
"4.3.7.4":
  says: The null complement is sent when the two interlockings lose each other.
  note: >-
    That link lies outside an RBC, and the lab has one interlocking for both areas. By 4.2.7.4 the
    loss closes signals, so the scenario closes the one before the border.
"4.3.8.1":
  says: Hot-box states from the neighbour's area are taken from the interlocking.
"4.3.8.2":
  says: Such a state is attached to the train that is being accepted.
"4.3.8.3":
  says: It shapes the route information by the accepting RBC's own rules.
  note: >-
    The document leaves the rules open. Ours stop a very hot box at the detector's inspection
    marker, and apply `hot_box.speed` from there for the other states.
"4.3.8.4":
  says: The states are hot, very hot, degraded reading and detector excluded.
"4.3.8.5":
  says: A state from before a border counts only during a handover there.
  note: A train that enters with no handover takes it on entry, for 4.3.8.7.
"4.3.8.6":
  says: This holds for trains announced in Full Supervision, On Sight and Trip.
"4.3.8.7":
  says: A train in Staff Responsible takes the state with its first report from the border group on.
  note: >-
    With no handover, we take the first report whose min safe front end is in the area. The train
    can have no authority from this RBC before that.
"4.3.8.8":
  says: The first detector in the RBC's own area replaces the inherited state.
"4.3.8.9":
  says: Hot-box states are handled with one radio as with two.
"5.2.1.1":
  says: The interlocking gives the accepting RBC the state of the last detector before the border.
  note: A demand on the interlocking. The simulated one reports every detector, and the RBC picks that one.
"5.2.1.2":
  says: That state is separate for each border.
  note: A demand on the interlocking. Each detector has its own indication, and the line data ties it to a border.
"5.2.1.3":
  says: It counts only once the train's route is set to the border.
  note: >-
    A demand on the interlocking. The simulated one reports at once, and the RBC reads the state
    only from the pre-announcement, which follows that route.
"7.4.1.1":
  says: The layout of message 221.
"7.4.2.1":
  says: Message 221 asks for an acknowledgement.
"7.4.2.2":
  says: Every message 221 keeps within the latest request.
"7.5.1.1":
  says: The layout of message 222.
"7.5.2.1":
  says: Message 222 asks for no acknowledgement.
"7.8.1.1":
  says: The layout of message 223.
  note: It is that of X=1. In X=2 the message has the shorter layout of Subset-039.
"7.8.2.1":
  says: Message 223 asks for no acknowledgement.
"8.1.1.2":
  says: Neighbours use separate ranges of NID_TSR.
"8.1.1.3":
  says: Any supplier's accepting RBC must repeat all speed restrictions and track conditions each time.
  note: A condition on other suppliers. The scenarios show that our accepting RBC meets it.
"8.1.1.4":
  says: Any supplier's accepting RBC must leave the border group out of the linking.
  note: A condition on other suppliers. The scenarios show that our accepting RBC meets it.
