# The procedures on stations, runs along the line and degraded sections of X2Rail-5 D6.2, section
# 6.4. `says` is our summary, not the text. The source gives no track data, so every distance and
# turnout speed is the invented line's.
"PdS_016":
  says: A train runs through a station on the main track, with a danger point and a timed overlap.
  note: >-
    The RBC answers each request near the end of the authority with the same authority, overlap
    included, which the source does not list. The train gives the overlap up again while it stands.
"PdS_017":
  says: An Override inside the arrival route loses the map position at its facing points.
"PdS_018":
  says: An Override at the home signal loses the map position, and a virtual group is missed.
"PdS_019":
  says: A tripped train slides over facing points. After an Override it gets an authority unasked.
  note: >-
    The train comes to rest inside the first activation window, so it need not move. The reader's
    valid position is read as the 44/5 that comes just before the authority. The simulated driver
    enters a first On Sight at once, so the report in OS may come before the text.
"PdS_020":
  says: A train runs through a station on the loop, at the speed of each turnout for its whole length.
  note: As PdS_016.
"PdS_021":
  says: In SR, one balise group lowers the speed with a text, and "stop if in SR" trips the train.
  note: >-
    The source has a start from SB in the middle, after which the train could not be tripped. It is
    left out. The simulated groups have no packet 46 or 145, neither of which would change this run.
"PdS_080":
  says: Arrival and departure routes with an occupied section are given On Sight, each in its window.
  note: >-
    The source has the train in FS ask with M_MODE 1 and get On Sight from its own position. It is
    read as in PdS_081: FS up to the signal. The text comes with the first extension too.
"PdS_081":
  says: An occupied overlap cuts the authority back to the home signal. The rest is run On Sight.
  note: The text comes with the first extension too.
"MA_030":
  says: A dark signal cuts the authority back. From its window, On Sight reaches only to the joint.
"MA_031":
  says: A train runs the even track leftwards, with every virtual group and facing points confirmed.
  note: The source gives no greatest length of an authority. It is 3500 m here.
"MA_032":
  says: The same on the odd track, rightwards.
  note: As MA_031.
"MA_033":
  says: The same on the even track, rightwards, which is the wrong road.
  note: As MA_031.
"MA_034":
  says: The same on the odd track, leftwards, which is the wrong road.
  note: As MA_031.
"MA_035":
  says: Leftwards, a train crosses from the odd track to the even at the turnouts' speed.
"MA_036":
  says: The same leftwards, from the even track to the odd.
"MA_037":
  says: The same rightwards, from the odd track to the even.
"MA_038":
  says: The same rightwards, from the even track to the odd.
"MA_077":
  says: An occupied block section cuts the authority back. It and the next are then given On Sight.
  note: >-
    It is the interlocking, with `permissive_blocks`, that finds such a section fit for On Sight. The
    text comes with the first extension too.
