format: scenario/1
name: A cold train in a station gets Staff Responsible with a list of balise groups
covers: [vbts:SOM_003]
lab: pilot
include: [vbts-starts]
trains:
  A: {start: odd 6+750, position: unknown, reader: true}

steps:
  - do: hands off
  - describe_train: obth
    running_number: 9501
  - set_route: O6-O7
  - do: SOM_COLD
  - wait: 1
  - do: SR_FREE
    with:
      groups:  # 695 and 770 reduce the speed. 785 and 795 are those of O7, which ends the route
        groups:
          [{NID_BG: 642}, {NID_BG: 660}, {NID_BG: 680}, {NID_BG: 695}, {NID_BG: 703},
           {NID_BG: 730}, {NID_BG: 770}, {NID_BG: 780}]
  - {do: seeks, with: {group: 256/680}}
  - {do: LOCATE, with: {group: 256/680}}
  - do: FIRST_MA
    with: {ends_at: O9, on_sight: 200, from: 50, points: {points: {any: {M_PTID: 3, Q_PTSTATUS: 1}}}}
  - {do: TO_FS, with: {past: O6}}
  - {reader: A, mode: FN}
