# The procedures on emergency stops, ends of mission, restrictions, co-operative shortening and
# following trains of X2Rail-5 D6.2, section 6.4. `says` is our summary, not the text. The source
# gives no track data, so every distance is the invented line's. No scenario looks at a cab display.
"CEM_039":
  says: A train that itself occupies the section over facing points rejects the conditional stop.
  note: >-
    The source checks only sections over points and past signals. The RBC checks every section that
    the train may be entering, for safety rule 2. The stop lies 50 m before the joint, our figure.
"CEM_040":
  says: >-
    Something else on the points brings messages 15 and 16. Both are revoked after the trip, and the
    train recovers by Override.
  note: >-
    The section is cleared before the Override. The first authority from SR is read as needing a
    route past the next signal. The simulated driver enters a first On Sight at once, so the report
    in OS may come before the text.
"CEM_041":
  says: A train that passes a signal On Sight rejects the conditional stop for its own occupation.
  note: >-
    The report that puts the train short of the joint is the one in message 147. The stop lies before
    the LRBG, so it has a D_REF.
"CEM_042":
  says: An occupation past the signal stops the train 20 m before it; the stop is revoked at rest.
  note: >-
    The steps end the new authority at the stop location and the final state at the signal. It is
    read as the stop location.
"CEM_043":
  says: The same stop for a train On Sight short of its LRBG is followed by message 33.
  note: The authority is read as ending at the stop location, as in CEM_042.
"UEM_044":
  says: An Override ends the operator's stop with no message 18, and an authority follows unasked.
  note: >-
    The stop stays in the RBC's store, so a restart of the RBC imposes it again until it is revoked.
"UEM_045":
  says: The operator stops and releases a train, which sets back over its virtual LRBG in Post Trip.
  note: That the signal is released is checked as the RBC holding no authority for the train.
"UEM_046":
  says: The operator stops and releases all trains. Setting back over points loses the map position.
  note: The command is a stop for each train that is supervised at that moment.
"UEM_078":
  says: An occupation further on in the train's own block section stops it, until message 6.
"EOM_047":
  says: Message 150 in FS ends the session and closes the augmentation channel.
  note: The release of the safe connection is not checked, only that the train is deleted.
"EOM_048":
  says: The same in OS.
  note: As EOM_047.
"EOM_049":
  says: The same in SR, for a train that is not located.
  note: >-
    A step sends the reader to SB and the final state says TD. It is read as TD at first, and SB once
    the corrections have expired.
"TD_065":
  says: A non-stopping area bars an authority On Sight, and goes in packet 68 with one in FS.
  note: >-
    The operator activates an area that the line file holds, and cannot draw one freely. A request
    that brings no extension is answered with the same authority. The simulated interlocking needs
    the route set anew once the section has cleared.
"RTB_066":
  says: A hot-box alarm is tied to the train with a text, and outlasts its trip and Override.
  note: >-
    The starting signal is held at the RBC's request once the alarm is tied to the train, not by the
    interlocking beforehand. The RBC goes by the estimated front. The text differs between the
    source's steps, and is the profile's.
"TSR_067":
  says: Two restrictions with a stop and their text go before the authority, and one is revoked.
  note: >-
    The authority waits for their acknowledgement. The source has one text, for the nearer stop. The
    RBC also sends one for the second, once the first is passed. The message with packet 66 repeats
    the restriction that remains. The operator's alarm is read as being for several stops ahead.
"TSR_068":
  says: A restriction that begins before the LRBG travels in message 33, and the other in message 24.
"TSR_069":
  says: A restriction is sent before a longer authority, cut back after a shorter one, and revoked.
  note: It is cut off at the danger point, which the train may reach, not at the end of authority.
"TSR_070":
  says: The RBC sets 150 km/h beside a track that is out of service, and revokes it afterwards.
  note: The restriction is as long as the closed section, which is our reading.
"COSMA_071":
  says: The authority is shortened, the train agrees to message 9, and the route is released.
  note: >-
    The shorter authority goes before the request, as in the source. T_COSMA has no value there, and
    is five repeats of message 9. An authority with no group ahead has no packet 5.
"COSMA_072":
  says: The train refuses message 9. The route stays locked, the authority short, and the train trips.
  note: No departure route is set, or the train would get an authority before it ends in SR.
"COSMA_073":
  says: The train agrees, and gets an authority into the loop with the turnout speed and an overlap.
  note: The whole loop has the turnout's speed, so the speed is not seen to rise behind the points.
"2Trains_074":
  says: >-
    A train that is located inside another's authority On Sight cuts it back. The other then follows
    by whole block sections.
  note: >-
    The source gives no steps for the second train's start, so those of SOM_002 are used. It is kept
    from calling until then, in place of being switched off. Its signal opens only once the first
    train's authority is cut back.
"2Trains_075":
  says: A train without a reader follows by whole block sections one that loses its satellites.
