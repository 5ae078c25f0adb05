# What an RBC can be tested for in "Norme per l'esercizio delle apparecchiature tecnologiche, linea
# Merano-Malles" (NEAT, an undated draft). The numbering and each `says` are ours. The rule book
# names no ETCS message and gives no track data, so the messages are our reading and the lines are
# invented. Numbers that are missing stand for duties of staff, trains or balises.
"OR-01":
  says: Routes, occupancy, closures, the block, crossings and hot boxes all act on authorities.
"OR-02":
  says: Trains run both ways, and get the open line only in the direction of its block.
"OR-03":
  says: Authorities end at the markers that bound block sections and station routes.
  note: The RBC treats Stop Markers and Location Markers alike. Only their balises differ.
"OR-04":
  says: Full Supervision needs vacant track and train data, and brings speeds and gradients.
"OR-05":
  says: Axle load limits are sent, and slow only freight trains.
  note: >-
    Every train gets packet 51. The line data sets the limit at an axle load category that the
    passenger train does not reach.
"OR-06":
  says: A release speed lets a train draw up to its marker.
  note: The value in packet 15 is checked. The simulated driver stops short without using it.
"OR-07":
  says: Track out of service is kept out of authorities until it is restored.
"OR-08":
  says: Trains pass to and from a neighbouring RBC.
"OR-09":
  says: Emergency messages take priority.
  note: >-
    Read as going ahead of the messages that are queued for the train. The separate high-priority
    channel of circuit-switched GSM-R is not implemented.
"OR-10":
  says: Trains get the line's national values.
  note: >-
    The service brake for radio silence, and an override only at a stand, are readings. Values that
    the rule book does not give are ours.
"OR-11":
  says: A train opens a session and gives its number and data before Start.
  note: Dialling is outside the RBC, which is reached over TCP.
"OR-12":
  says: A located train with a clear way starts in Full Supervision.
"OR-13":
  says: Start brings On Sight when no more is possible.
"OR-14":
  says: Start brings Staff Responsible when no authority is possible.
"OR-15":
  says: The group at a START board locates the train, and an authority can follow.
  note: The scenario's group lies in the window of the starting marker, where SR may end (OR-26).
"OR-16":
  says: The text `Selezionare START` tells the driver when to press Start.
  note: It is sent on the whole line, not on listed stretches, once Start would bring an authority.
"OR-17":
  says: After the text `Verifica SR negativa`, the driver checks the data and Start is served.
  note: >-
    The rule book gives no cause for the text. Ours is a train without a position whose running
    number traffic management has on no occupied section.
"OR-18":
  says: Leave to start in Staff Responsible can come as a text, and holds to the first Stop Marker.
  note: The operator words the text. A balise at the marker, not the RBC, enforces the limit.
"OR-19":
  says: A mission ends when the desk closes, and a new one can begin anywhere.
"OR-20":
  says: The running number can change within a mission, and other train data with a new one.
  note: The second part binds the driver. The RBC does not refuse new train data within a mission.
"OR-21":
  says: Non-leading and sleeping engines get no authority.
  note: The engine is scripted, so that it can ask for one.
"OR-23":
  says: A false occupation, or some crossing failures, give On Sight at 30 km/h.
  note: The interlocking says which faults allow it. The rule book does not.
"OR-24":
  says: Failed points, and other crossing failures, leave only Staff Responsible.
"OR-25":
  says: Changes into and out of On Sight need the train in the marker's window, usually 100 m.
  note: An override is the driver's act, and the RBC cannot hold it to the window.
"OR-26":
  says: Staff Responsible becomes Full Supervision only at set places.
  note: >-
    Checked at a starting, a section and a home marker. The RBC knows only markers as such places:
    the end of a departure route, or the far side of a crossing, counts only if it has one.
"OR-27":
  says: Staff Responsible becomes On Sight when the track past the marker allows that.
"OR-28":
  says: On Sight becomes Full Supervision when the track past the marker allows that.
"OR-29":
  says: Full Supervision becomes On Sight when the track past the marker allows no more.
"OR-30":
  says: One On Sight authority can follow another.
"OR-31":
  says: A train can override at a marker, from FS or OS, and is followed in Staff Responsible.
"OR-36":
  says: A tripped train restarts by Start, once the trip is acknowledged.
  note: The dispatcher's written order is outside the RBC.
"OR-37":
  says: The dispatcher or the system can trip a train with an unconditional stop.
  note: >-
    The written order to move again is outside the RBC. The dispatcher's stop holds until it is
    revoked. The RBC revokes its own after the trip, and then waits for Start.
"OR-38":
  says: An unexpected occupation brings a conditional stop, which a train too near overruns.
  note: >-
    Message 15 is sent for the next section ahead of the train. An occupation further on shortens
    the authority with message 3, as checked for OR-01.
"OR-39":
  says: On an emergency call the dispatcher stops an area's trains and closes its starting markers.
  note: The call itself is outside the RBC.
"OR-42":
  says: Shunting needs the RBC's consent but no train data, and ends the session.
"OR-43":
  says: Before shunting, a remaining authority goes by an unconditional stop or a new mission.
  note: The stop is sent when the zone is activated, which consent requires.
"OR-44":
  says: Shunting can be refused, and the move made in Staff Responsible instead.
  note: The rule book gives no ground for refusal. Ours is a train outside every active zone.
"OR-45":
  says: Activating a shunting zone stops trains in FS, OS and SR.
  note: Read as the trains within that zone.
"OR-48":
  says: Past a clear border signal, a train enters Full Supervision without slowing.
  note: The speeds on both sides come from the line file. SCMT itself is not simulated.
"OR-49":
  says: A border signal at stop gives no authority, and an override leads into Staff Responsible.
"OR-50":
  says: The exit is announced and made on the move, no faster than the signalling beyond allows.
  note: Packet 41 is checked to ask for the driver's acknowledgement, which is not itself checked.
"OR-51":
  says: An exit signal at stop ends the authority, and is passed only by override.
"OR-53":
  says: The operator's fixed, movable, adjoining and closely spaced TSRs reach the train.
  note: The RBC has one kind of TSR. A movable one is entered again under its name.
"OR-54":
  says: A TSR holds for the whole length of the train.
"OR-55":
  says: In On Sight a TSR is supervised, and shown as `Rallentamento a xxx km/h`.
"OR-56":
  says: The text `Rallentamento con fermata` stays up to the TSR, and brakes unless acknowledged.
  note: The rule book gives no distance for the warning. The 1000 m are ours.
"OR-57":
  says: A TSR less than 1200 m past the exit, or 1000 m on a slow line, sets the border speed.
  note: >-
    The line speed is taken just past the border. Rank A is read as the track's basic speed, and the
    other ranks as its speeds by train category.
"OR-60":
  says: A crossing that fails pulls the authority back to the marker before it.
"OR-61":
  says: Some failed crossings are passed at 5 km/h, with the text `Guasto PL km xxx+yyy`.
"OR-62":
  says: Entry to a dead end brings `Ingresso in binario tronco`, with no acknowledgement.
"OR-63":
  says: Entry to a partly occupied track is in FS up to its board, with a text to acknowledge.
  note: The line file has the board as a marker, and the text on the route that ends there.
"OR-64":
  says: The text `Avviso di Lunga Discesa` must be acknowledged, and `Lunga Discesa` follows.
  note: >-
    The line file places both texts, and the RBC does not derive them from gradients. The scenario's
    descent is shorter than the 10 km of the definition.
"OR-65":
  says: Non-stopping areas and places for the horn are sent.
"OR-66":
  says: A phase break is sent while it is not energised.
  note: >-
    The operator activates it. Checked in Full Supervision. It is not withheld from an On Sight
    authority, where the rule book tells the driver to take every phase break as energised.
"OR-67":
  says: A change of voltage is sent with the lowering of the pantograph and the new supply.
"OR-68":
  says: Radio silence brakes a train without a trip, so the RBC keeps sending.
  note: The times are ours. The text `Errore comunicazione` is the on-board's, and is not checked.
"OR-69":
  says: After a short radio loss the train runs on in the same session.
"OR-70":
  says: After a long radio loss the train stands until it has a new session and authority.
  note: The simulated driver gets them by a new start of mission. The 5 minutes are ours.
"OR-76":
  says: Any hot-box alarm closes the checking point and stops the train there, with a text.
  note: >-
    The wording is ours. The interlocking reports two kinds of alarm, hot and very hot, and must
    give relative and non-selective alarms as one of them.
"OR-77":
  says: Only a release, or an emergency On Sight route, takes an alarmed train past that point.
"OR-78":
  says: The display shows a train's alarm, whether it is connected, and each detector's state.
  note: >-
    The scenario checks what the RBC keeps for its display, and a browser test what the console
    draws. Once a train's session has ended, its alarm stays in the list of alarms, with no symbol.
"OR-79":
  says: A train that two detectors in a row fail to read is limited to 70 km/h.
  note: >-
    The rule book gives only the start of the limit. We end it at the checking point of the next
    detector that reads the train, as its order to staff beyond the border does.
