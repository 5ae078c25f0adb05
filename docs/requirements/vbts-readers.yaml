# Procedures of X2Rail-5 D6.2, "VB Train Positioning Updated Test Scenarios", section 6.4.
SOM_001:
  says: A cold train that nobody can place gets SR of no length, and is located at a physical group.
  note: >-
    The Override is missing from the source's steps, and is taken from the same test case elsewhere.
    L_MAMODE may equal L_ENDSECTION, as in SOM_002.
SOM_006:
  says: A train on the line starts from a virtual LRBG, and has its next virtual group confirmed.
