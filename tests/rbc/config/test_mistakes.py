import pytest

KEY = "01020407080b0d0e10131516191a1c1f20232526292a2c2f"
DEFAULT = f"default: {KEY}"


@pytest.mark.parametrize(
    ("kind", "old", "new", "cause"),
    [
        ("lab", "max_trains: 200", "max_train: 200", "did you mean 'max_trains'?"),
        ("lab", "nid_rbc: 1", "nid_rcb: 1", "did you mean 'nid_rbc'?"),
        ("lab", "nid_rbc: 1", "nid_rbc:", "has no value"),
        ("lab", "m_version: 33", "m_version: 48", "is not one of 1.0"),
        ("lab", "host: 127.0.0.1", "host: 127.0.0.1:7911", "give the port separately"),
        ("lab", "host: 127.0.0.1", "host: 0.0.0.0", "give it as `bind`"),
        ("lab", "ports: 7921", "ports: 79210", "less than or equal to 65535"),
        ("lab", "ports: 7921", "ports: 7911", "west already has port 7911"),
        ("lab", "called: east", "called: eats", "did you mean 'east'?"),
        ("lab", "engine: 502", "engine: 501", "IC 501 already has engine number 501"),
        ("lab", "line: line.yaml", "line: line", "write line.yaml"),
        ("lab", "keys: keys.yaml", f"keys: {KEY}", "no shipped key file '...'"),
        ("lab", "format: lab/1", "format: lab/2", "'lab/1' is needed"),
        ("lab", "    nid_c: 256", "\tnid_c: 256", "a tab"),
        ("line", "102: 0+800", "101: 0+800", "101 is given twice"),
        ("line", "201: 11+600", "256/101: 11+600", "already used on track up, in line 53"),
        ("line", "103: 1+150", "103: 1.150", "write metres as 12345, or km as 12+345"),
        ("line", "117: 11+800", "117: 12+800", "12+800 is not on track up"),
        ("line", "W3: {at: 0+850", "W3: {at: 20+850", "is not on track up"),
        ("line", "speed: {0+000: 120,", "speed: {0+100: 120,", "has no value at 0+000"),
        ("line", "speed: 60", "speed: 62", "multiple of 5"),
        ("line", "joins: up 1+000", "joins: upp 1+000", "did you mean 'up'?"),
        ("line", "{from: W3, to: W5}", "{from: W3, to: W9}", "the next markers are: W5, W7"),
        ("line", "{from: W3, to: W5}", "{from: W3, to: w5}", "did you mean 'W5'?"),
        ("line", "overlap: 200", "overlap: 1.000", "may mean 1 or 1000"),
        ("profile", "max_length", "max_lenght", "did you mean 'max_length'?"),
        ("profile", "extends: default", "extends: profile.yaml", "in a circle"),
        ("profile", "extends: default", "extends: defualt", "did you mean 'default'?"),
        ("keys", DEFAULT, DEFAULT[:-1], "48 hex digits, not 47"),
        ("keys", DEFAULT, f"{KEY}: default", "there is no entry '...'"),
    ],
)
def test_a_mistake_is_reported_once_at_its_line(folder, kind, old, new, cause):
    place = folder.edit(kind, old, new)
    (mistake,) = folder.mistakes()
    assert mistake.startswith(f"{place}: ")
    assert cause in mistake
    assert KEY[:16] not in mistake


@pytest.mark.parametrize(
    ("kind", "old", "new", "cause"),
    [
        ("line", "    to_end: {points: 4, joins: down 3+300}\n", "", "west crossover: dangles"),
        ("line", "7+400: U7", "7+400: U3", "U3 is in two pieces, at up 2+000 and up 7+400"),
        ("line", "110: 6+000", "110: 6+010", "border at 6+000 needs a balise group"),
        ("line", "6+000: U6", "6+100: U6", "must lie between two sections"),
        ("line", "{1+000: P1,", "{1+000: WL,", "points 1 must lie within one section"),
        ("lab", "nid_rbc: 2", "nid_rbc: 1", "west and east are both 256/1"),
        ("lab", "  - {caller: west, called: east}", "", "share a border, but no link"),
        ("lab", "link_ports: 7922", "", "east is called, so it needs `link_ports`"),
        ("lab", "max_trains: 200", "tsr_ids: 150-200", "west (150-200) and east (191-254) overlap"),
        ("lab", "to: E11", "to: W10", "no routes lead from its start to marker W10"),
        ("lab", "start: up 0+350", "start: up 0+150", "no room for 200 m of train"),
        ("profile", "authority:", "handover: {life_sign_timeout: 5}\nauthority:", "greater than"),
        ("keys", DEFAULT, "", "holds no key"),
        ("keys", DEFAULT, f"keys: [{{key: {KEY}, rbcs: west}}]", "for a pair of `rbcs`"),
        ("keys", DEFAULT, f"keys: [{{key: {KEY}, valid_from: 1/2/2026}}]", "such as 2026-01-31"),
    ],
)
def test_railway_sense(folder, kind, old, new, cause):
    folder.edit(kind, old, new)
    (mistake,) = folder.mistakes()
    assert cause in mistake


def test_life_signs_are_held_against_the_neighbours(folder):
    folder["slow"].write_text(
        "format: profile/1\nhandover: {life_sign_period: 15, life_sign_timeout: 40}"
    )
    folder.edit("lab", "max_trains: 200", "profile: slow.yaml")
    (mistake,) = folder.mistakes()
    assert "timeout of east (15 s) is not above the life_sign_period of west (15 s)" in mistake


def test_missing_keys_are_named(folder):
    holders = "engine: 501", "engine: 502", "engine: 4711, rbcs: west"
    folder.edit("keys", DEFAULT, "keys:" + "".join(f"\n- {{key: {KEY}, {h}}}" for h in holders))
    assert [mistake.partition("no key for ")[2] for mistake in folder.mistakes()] == [
        "west and east",
        "engine 4711 and east",
    ]


@pytest.mark.parametrize("in_lab", [("ports: 7921", "ports: 7911"), ("max_trains", "max_train")])
def test_mistakes_in_all_files_come_at_once(folder, in_lab):
    places = [
        folder.edit("keys", DEFAULT, "default: 12"),
        folder.edit("lab", *in_lab),
        folder.edit("line", "102: 0+800", "101: 0+800"),
        folder.edit("line", "117: 11+800", "117: 21+800"),
        folder.edit("line", "{from: W3, to: W5}", "{from: W3, to: W55}"),
        folder.edit("profile", "4500", "45"),
    ]
    assert [mistake.partition(": ")[0] for mistake in folder.mistakes()] == places


def test_an_rbc_may_have_its_own_line_if_the_borders_agree(folder):
    folder["own"].write_text(folder["line"].read_text().replace("2+000: 160", "2+000: 140"))
    place = folder.edit("lab", "max_trains: 200", "line: own.yaml")
    lab = folder.load()
    fastest = [max(leg.edge.speed for leg in lab.line_of(name).legs) for name in ("west", "east")]
    assert fastest == [140, 160]

    folder.edit("own", "110: 6+000", "120: 6+000")
    folder.edit("own", "4+600: U5", "4+600: U55")
    assert folder.mistakes() == [
        f"{place}: the borders of west differ: its line has 256/120 from west to east, "
        "and the lab's line has 256/110 from west to east",
        f"{place}: the interlocking works from the lab's line, "
        "where there is no section 'U55'; did you mean 'U5'?",
    ]


ALIAS_BOMB = "a0: &a0 x\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#" * (2 << 20) + "\n", "larger than 2 MiB"),
        ("a:\n" + "- " * 2000, "nested more than 30 deep"),
        ("a: &a [*a]", "nested more than 30 deep"),
        (ALIAS_BOMB, "more than 200,000 entries"),
        ("", "needs the entry `format: lab/1`"),
        ("\x01\x02", "not valid YAML"),
        ('a: "\\UFFFFFFFF"', "not valid YAML"),
        ('a: "\\U00200000"', "not valid YAML"),
        ("%YAML 1.3\n---\na: b", "not valid YAML"),
        ('a: b\n"\\ud800": c', "2: an escape from \\ud800 to \\udfff is only half a character"),
        ("a: " + "z" * 10_001, "more than 10,000 characters"),
        (f"a: &a {'z' * 10_000}\nb: [{'*a, ' * 900}]", "more than 8 MiB once aliases"),
    ],
    ids=lambda value: value[:12],
)
def test_limits(folder, text, cause):
    folder["lab"].write_text(text)
    (mistake,) = folder.mistakes()
    assert cause in mistake


def test_only_so_many_mistakes_are_listed(folder):
    folder.edit("lab", "rbcs:\n", "rbcs:\n" + "".join(f"  r{n}: 1\n" for n in range(250)))
    mistakes = folder.mistakes()
    assert len(mistakes) == 201
    assert any(each.endswith("there are more mistakes") for each in mistakes)
