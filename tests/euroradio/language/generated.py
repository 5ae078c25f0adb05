"""Valid messages from a seeded generator, which is much faster than drawing with Hypothesis."""

from euroradio.language import LanguageError, Message, Packet, Record, to_bcd
from euroradio.language.declare import Field, Mandatory, Payload, Rows, leaves
from tests.euroradio.language import samples


def some_value(rng, variable):
    span = variable.span
    while True:
        value = rng.choice([span[0], span[-1], 1, rng.randrange(span.start, span.stop)])
        if variable.width >= 24 and variable.is_spare(value):
            value = to_bcd(str(rng.randrange(1000)), variable.width // 4)
        if not variable.is_spare(value):
            return value


def some_fields(rng, variables, version, nodes, outer):
    fields = {}
    for leaf, conditions in leaves(nodes, version):
        known = outer | fields
        if not all(condition.holds(known.get(condition.key)) for condition in conditions):
            continue
        if isinstance(leaf, Field):
            fields[leaf.key] = some_value(rng, variables[leaf.name])
        elif isinstance(leaf, Rows):
            fields[leaf.key] = [
                Record(**some_fields(rng, variables, version, leaf.body, known))
                for _ in range(leaf.leading + rng.randrange(3))
            ]
        elif isinstance(leaf, Payload):
            fields[leaf.length_key] = rng.choice([0, 1, 8, 70])
            fields[leaf.key] = rng.getrandbits(fields[leaf.length_key])
    return fields


def some_message(rng, language, version, layout, carrying):
    variables = language.variables[version]
    fields = some_fields(rng, variables, version, layout.body, {})
    nids, optional = [], []
    for leaf, conditions in leaves(layout.body, version):
        if not all(condition.holds(fields.get(condition.key)) for condition in conditions):
            continue
        if isinstance(leaf, Mandatory):
            nids.append(carrying if carrying in leaf.nids else rng.choice(leaf.nids))
        elif carrying in getattr(leaf, "nids", ()):
            optional = [carrying]
    packets = [
        Packet(
            nid,
            Q_DIR=rng.randrange(3) if layout.packets.directed else None,
            **some_fields(rng, variables, version, layout.packets.layouts[nid].body, {}),
        )
        for nid in nids + optional
    ]
    return Message(layout.nid, *packets, **fields)


def valid_messages(rng, language, version, rounds):
    """Every message, with every packet that it may carry."""
    for layout in list(language.messages.values()) * rounds:
        if version in layout.versions:
            for carrying in [None, *sorted(samples.carried(layout, version))]:
                yield some_message(rng, language, version, layout, carrying)


def outcome(function, *arguments, **options):
    """The result with its fields in order, or the error."""
    try:
        return repr(function(*arguments, **options))
    except LanguageError as error:
        return type(error), error.args
