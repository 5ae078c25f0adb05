format: scenario/1
name: An authority that only grows may go unacknowledged, but never one that shrinks
lab: station
include: [missions]
variants:
  mibo: {profile: rfi-mibo, rbcs: {rbc: {m_version: 16}}}

steps:
  - close_signal: L5
  - do: stand with authority
  - open_signal: L5
  - expect_next: rbc > A 3
    with: {M_ACK: 0, packet 68: present}
  - close_signal: L6
  - expect_next: rbc > A 3
    with: {M_ACK: 1, ends_at: L6, packet 68: present}
