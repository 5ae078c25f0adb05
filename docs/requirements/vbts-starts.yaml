# The procedures on starts of mission and shunting of X2Rail-5 D6.2, section 6.4. `says` is our
# summary, not the text. The source gives no track data, so every distance is the invented line's.
SOM_002:
  says: >-
    A cold train that traffic management knows gets unlimited SR, misses a virtual group, and is
    located at a physical one.
  note: >-
    In every first authority On Sight, the simulated driver acknowledges at once, so the report in
    OS may come before the text.
SOM_003:
  says: A cold train on a station track gets SR with the groups up to the end of its departure route.
  note: The groups of the signal that ends the route are read as those in its 100 m window.
SOM_004:
  says: >-
    A reader with another protocol version stays inactive. Its train misses two linked virtual
    groups, is braked, and gets its authority again.
  note: >-
    The source gives Q_MARQSTREASON 10 for "track description deleted", which alone is 8. That bit
    is tested.
SOM_005:
  says: The same holds for a reader with another map version.
  note: Q_MARQSTREASON is read as in SOM_004.
SOM_007:
  says: A train starts in a station from a virtual LRBG, at 30 km/h On Sight, with the lie of points.
SOM_008:
  says: A train that arrived in FS and starts again within T_MISSION gets an authority wholly in FS.
  note: >-
    T_MISSION runs from the arrival, as in the source, but holds only for the same engine at the same
    place, not for any train on the track circuit. The group that shows the train wholly on the track
    is the virtual one.
SOM_009:
  says: A mission that is restarted during a radio outage in FS keeps its GAD channel, and begins in FS.
  note: >-
    The RBC keeps no signal for the train. It drops the old authority at message 155, remembers the
    mode and place, and checks the track up to the signal again. The messages 150 and 156 that the
    train tries during the outage never reach the RBC, and are not checked.
SOM_010:
  says: The same restart after an outage in OS begins On Sight again.
SOM_011:
  says: A valid position beyond facing points does not locate a train. A physical group does.
  note: >-
    Before the corrections begin, the reader names its nearest group. The source lists that report
    only in SH_062, which starts from the same state.
SOM_012:
  says: A cold train with no satellites gets corrections only once it is located, and runs by odometry.
SOM_013:
  says: A train whose reader lost the map at facing points starts its next mission unlocated.
  note: The corrections begin as in SOM_011.
SOM_014:
  says: A train with an invalid position is located at its virtual LRBG ahead, and asks for an authority.
  note: >-
    The train begins with that stored position, and does not set back in this scenario. The source
    gives no cause for its message 132, so the driver stops and presses Start.
SOM_015:
  says: Two single balises locate a train. Message 45 gives their orientation before the authority.
SOM_076:
  says: Train data that does not suit the section brings a reported text, and then the session ends.
  note: >-
    The parameter is the length, and the wording is ours. The reader is active, so augmentation
    begins too, which the source does not list.
SH_061:
  says: An unlocated train that the operator ties to a shunting area may shunt, and then starts anew.
  note: >-
    Packet 80 is missing from the source's list for an authority that it describes as On Sight, and is
    expected. In SH_061 to SH_064 the RBC's operator switches the area on and off, where the source
    has it follow the interlocking.
SH_062:
  says: A train shunts over facing points, so its next start is ambiguous.
SH_063:
  says: A train shunts over a virtual group, and starts its next mission from it, unconfirmed.
  note: >-
    Packet 80 is read as in SH_061. T_MISSION has lapsed because the train has moved, not by time.
SH_064:
  says: A train that shunts past the limit is tripped, and keeps a session with no start of mission.
  note: >-
    The version check follows message 6 without waiting for its acknowledgement. That no train data
    comes is checked, but not that the cab refuses its entry.
