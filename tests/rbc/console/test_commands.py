import pytest

from rbc.core import CommandError


async def measures(rig):
    return (await rig.get("measures"))["measures"]


async def lift(rig, measure):
    return await rig.obey(measure["lifted_by"]["command"], **measure["lifted_by"]["arguments"])


async def test_a_stop_goes_to_the_supervising_rbc_and_is_revoked(rig):
    rig.run_until(lambda: rig.train(502, "west"))
    assert await rig.obey("stop-train", engine=502) == ["east"]
    rig.run_until(lambda: rig.train(502, "east").mode == "PT")
    assert rig.train(502, "east").emergency_stop
    assert [each["kind"] for each in await measures(rig)] == ["train_stop"]
    await rig.obey("revoke-stop", engine=502)
    assert await measures(rig) == []
    rig.run(2)
    assert not rig.train(502, "east").emergency_stop
    assert rig.lab.problems() == []


async def test_all_trains_are_stopped_and_released_together(rig):
    rig.run_until_authorised(502, "east")
    assert "east" in await rig.obey("stop-all-trains")
    assert rig.train(502, "east").emergency_stop
    rig.run_until(lambda: rig.train(502, "east").mode == "PT")
    await rig.obey("revoke-all-stops")
    rig.run(2)
    assert not rig.train(502, "east").emergency_stop
    assert await rig.post("revoke-all-stops") == (409, {"error": "it concerns no train here"})


async def test_a_restriction_across_a_border_is_shared_between_the_rbcs(rig):
    stretch = {"track": "up", "start": "6+500", "end": 5000}
    assert await rig.obey("set-restriction", name="A", speed=40, **stretch) == ["west", "east"]
    west, east = await measures(rig)
    assert west["stretches"] == [{"track": "up", "start": 5000, "end": 6000}]
    assert (east["rbc"], east["speed"], east["stretches"][0]["end"]) == ("east", 40, 6500)
    assert await lift(rig, west) == ["west"]
    assert await rig.obey("revoke-restriction", name="A") == ["east"]
    assert await measures(rig) == []


async def test_an_rbc_that_refuses_after_another_has_obeyed_is_named(rig, monkeypatch):
    def refuse(*_, **__):
        raise CommandError("the disk is full")

    monkeypatch.setattr(rig.lab.rbcs["east"], "command", refuse)
    answer = await rig.post("set-restriction", name="A", track="up", start=0, end=9000, speed=40)
    assert answer == (409, {"error": "west obeyed, not east: the disk is full"})
    assert [each["rbc"] for each in await measures(rig)] == ["west"]


async def test_an_area_stop_stops_the_train_in_it(rig):
    rig.run_until_authorised(502, "east")
    await rig.obey("stop-area", name="A", track="down", start=11_000, end=12_000)
    assert rig.train(502, "east").emergency_stop
    assert [each["kind"] for each in await measures(rig)] == ["area_stop"]
    rig.run(30)
    await rig.obey("revoke-area-stop", name="A")
    rig.run_until(lambda: not rig.train(502, "east").emergency_stop)
    assert await measures(rig) == []


async def test_a_text_is_sent_to_the_train(rig):
    rig.run_until_authorised(502, "east")
    after = rig.board.messages.latest
    await rig.obey("send-text", engine=502, text="Grüß Gott")
    rig.run(1)
    sent = (await rig.get("messages", after=after, engine=502, routine="false"))["messages"][0]
    assert "Grüß Gott" in (await rig.get("decode", hex=sent["hex"]))["text"]


async def test_what_is_switched_is_in_force_until_it_is_lifted(valley):
    before = await measures(valley)
    for command, name, kind in [
        ("switch-shunting-area", "yard", "shunting_area"),
        ("switch-condition", "phase break", "condition"),
        ("switch-marker", "V2", "closed_marker"),
        ("switch-detector", "first", "released_detector"),
        ("fail-level-crossing", "road", "failed_level_crossing"),
    ]:
        await valley.obey(command, name=name)
        (added,) = (each for each in await measures(valley) if each not in before)
        assert (added["kind"], added["name"]) == (kind, name)
        await lift(valley, added)
        assert await measures(valley) == before


async def test_a_hot_box_is_an_alarm_until_it_is_released(valley):
    async def hot_boxes():
        alarms = (await valley.get("alarms"))["alarms"]
        return [(a["engine"], a["detail"]) for a in alarms if a["event"] == "hot-box alarm"]

    valley.run_until(lambda: valley.train(101, "rbc").front.metres > 1100)
    await valley.obey("report-hot-box", name="first", alarm="very_hot", engine=101)
    assert await hot_boxes() == [(101, "very hot")]
    await valley.obey("release-alarm", engine=101)
    assert await hot_boxes() == []


async def test_a_failed_element_is_the_reason_that_an_authority_ends(rig):
    rig.run_until_authorised(502, "east")
    await rig.obey("fail-section", name="D3")
    assert "D3" in rig.train(502, "east").reason
    await lift(rig, *await measures(rig))
    assert "D3" not in rig.train(502, "east").reason


async def test_a_failed_level_crossing_reports_what_it_is_told_to(valley):
    await valley.obey("fail-level-crossing", name="road", reports="passable")
    assert (await valley.get("interlocking"))["level_crossings"] == {"road": "passable"}


async def test_a_route_is_cancelled_and_set_again(rig):
    rig.run_until_authorised(502, "east")
    await rig.obey("cancel-route", name="E6-E8")
    assert rig.train(502, "east").authority.ends.startswith("marker E6")
    await rig.obey("set-route", name="E6-E8")
    rig.run(2)
    assert rig.train(502, "east").authority.end.metres < 10_000


async def test_a_cut_radio_interrupts_the_session(rig):
    rig.run_until_authorised(502, "east")
    await rig.obey("cut-radio", train="IC 502")
    rig.run(2)
    assert rig.train(502, "east").session == "interrupted"
    await lift(rig, *await measures(rig))
    rig.run_until(lambda: rig.train(502, "east").session == "open")


async def test_an_added_train_runs_and_its_engine_is_taken(open_rig):
    rig = await open_rig(trains=False)
    train = {"engine": 9, "track": "up", "front": "2+790", "destination": "E11"}
    await rig.obey("add-train", name="Extra", **train)
    assert (await rig.post("add-train", name="Another", **train))[0] == 409
    rig.run_until_authorised(9, "west")
    assert rig.train(9, "west").name == "Extra"


async def test_refusals_say_why(rig):
    stretch = {"name": "A", "track": "up", "start": 0, "end": 100, "speed": 40}
    train = {"name": "New", "engine": 9, "track": "up", "front": 2790}
    for command, body, status, words in [
        ("stop-train", {"engine": 9}, 409, "knows an engine 9"),
        ("stop-train", {"engine": 9, "rbc": "wets"}, 409, "did you mean 'west'"),
        ("stop-train", {"engine": True}, 422, "engine"),
        ("set-restriction", stretch | {"speed": 42}, 422, "multiple of 5"),
        ("set-restriction", stretch | {"start": "1.500"}, 422, "not a position"),
        ("set-restriction", stretch | {"start": 10**400}, 422, "start"),
        ("set-restriction", stretch | {"start": True}, 422, "start"),
        ("set-restriction", stretch | {"end": 0}, 409, "no length"),
        ("set-restriction", stretch | {"track": "Up"}, 409, "did you mean 'up'"),
        ("set-restriction", stretch | {"start": -200, "end": -100}, 409, "no RBC here has track"),
        ("revoke-restriction", {"name": "A"}, 409, "no restriction A"),
        ("set-route", {"name": "A"}, 409, "no route A"),
        ("cut-link", {"rbc": "west", "neighbour": "west"}, 409, "no link"),
        ("add-train", train | {"front": 20_000}, 409, "does not reach"),
        ("add-train", train | {"name": "west"}, 409, "name of an RBC"),
        ("add-train", train | {"name": "x" * 20_000}, 413, "too large"),
        ("make-tea", {}, 404, "not found"),
    ]:
        answer = await rig.post(command, **body)
        assert answer[0] == status and words in answer[1]["error"], (command, body, answer)
    assert await measures(rig) == []


@pytest.mark.parametrize("query", ["hex=zz", "hex=ff00", "hex=9b&version=3"])
async def test_what_cannot_be_decoded_is_refused(rig, query):
    assert (await rig.http.get(f"/api/v1/decode?{query}")).status == 422
