"""Random faults, each as the scenario step that begins it and the one that ends it."""

from dataclasses import dataclass
from itertools import count

KINDS = 12  # so many disturbances in a row hold every kind
LINK_MESSAGES = (201, 202, 203, 204, 221, 222, 223)
RADIO_MESSAGES = (3, 8, 15, 18, 24, 32, 129, 136, 146, 147, 156, 159)


@dataclass(frozen=True)
class Ground:
    """Where faults may strike."""

    links: list  # entries of a lab file
    trains: list
    signals: list
    sections: list
    restrictions: dict  # by RBC, the metres at which 300 m of a TSR may begin

    @property
    def rbcs(self):
        return list(self.restrictions)


def disturbances(dice, ground, downtimes=(0,)):
    """Endless triples of a kind and its two steps. Every kind comes once before any comes again."""
    pick, labels = dice.choice, (f"fault {number}" for number in count())

    def lasting(begin, end, subject, **entries):
        return {begin: subject, **entries}, {end: subject, **entries}

    def of_messages(verb, pattern, how_many):
        label = next(labels)
        by = {"by": pick([0.5, 4, 20])} if verb in ("delay", "repeat") else {}
        return {verb: pattern, "count": how_many, "as": label, **by}, {"lift": label}

    def damaged(patterns):
        verb = pick(["drop", "delay", "repeat", "reorder", "corrupt"])
        return of_messages(verb, pick(patterns), dice.randint(1, 6))

    def ends(connections=1):
        link = pick([each for each in ground.links if each.get("connections", 1) >= connections])
        return dice.sample([link["caller"], link["called"]], 2)

    def link_messages():
        one_way = " > ".join(ends())
        return damaged([f"{one_way} any", f"{one_way} 205", *(f"* > * {n}" for n in LINK_MESSAGES)])

    def silence():
        return of_messages("drop", pick(["{} > * any", "* > {} any"]).format(train()), "all")

    def restriction():
        rbc, track, name = pick(ground.rbcs), pick(["up", "down"]), next(labels)
        start = ground.restrictions[rbc]
        extent = {"from": f"{track} {start}", "to": f"{track} {start + 300}", "speed": 80}
        return {"set_tsr": name, "at": rbc, **extent}, {"revoke_tsr": name, "at": rbc}

    def train():
        return pick(ground.trains)

    kinds = [
        ("link messages", link_messages),
        ("link messages", link_messages),
        ("radio messages", lambda: damaged([f"* > * {nid}" for nid in RADIO_MESSAGES])),
        ("radio silence", silence),
        ("radio cut", lambda: lasting("cut_radio", "restore_radio", train())),
        ("link cut", lambda: lasting("cut_link", "restore_link", ends())),
        (
            "one connection cut",
            lambda: lasting("cut_link", "restore_link", ends(2), connection=pick([1, 2])),
        ),
        (
            "interlocking outage",
            lambda: lasting("cut_interlocking", "restore_interlocking", pick(ground.rbcs)),
        ),
        ("signal closed", lambda: lasting("close_signal", "open_signal", pick(ground.signals))),
        ("section occupied", lambda: lasting("occupy", "vacate", pick(ground.sections))),
        ("speed restriction", restriction),
        (
            "restart",
            lambda: ({"restart": pick(ground.rbcs), "after": pick(downtimes)}, {"wait": 0}),
        ),
    ]
    assert len(kinds) == KINDS
    while True:
        for kind, make in dice.sample(kinds, KINDS):
            yield kind, *make()
