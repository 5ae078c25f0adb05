format: scenario/1
name: Route information stops short of what the request has no room for
lab: border
line: border-functions
rbcs: {west: {scripted: true}}
trains: {A: {scripted: true}}
include: [accepting]
variants:
  level crossings: {with: {limits: {N_REMAINLX: 0}, end: E5}}
  traction: {with: {limits: {Q_REMAINTRACTIONSYSTEMCHANGE: 0}, end: E5}}
  level transition: {with: {limits: {Q_REMAINLEVELTRANSITION: 0}, end: E8}}

steps:
  - do: pre_announce
  - do: request
    with: {limits: $limits, gives: {ends_at: $end, packet 41: absent}}
