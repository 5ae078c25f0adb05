"""What the API says of a running lab."""

from prometheus_client.parser import text_string_to_metric_families

from rbc.console import alarms, messages
from rbc.core.outputs import Note


async def test_both_rbcs_describe_a_train_under_handover(rig):
    rig.run_until(lambda: (train := rig.train(501, "east")) and train.authority)
    rig.run(1)
    west, east = (t for t in (await rig.get("trains"))["trains"] if t["engine"] == 501)
    assert (west["name"], west["role"], west["session"]) == ("IC 501", "supervised", "open")
    assert (west["length"], west["max_speed"], west["mode"]) == (200, 160, "FS")
    assert west["handover"] == {
        "side": "handing_over",
        "neighbour": "east",
        "state": "active",
        "announced": False,
    }
    assert abs(west["front"]["metres"] - west["extent"][0]["start"] - 200) < 1
    assert (east["role"], east["handover"]["side"]) == ("approaching", "accepting")
    assert east["expected_at"] == {"track": "up", "metres": 6000, "direction": "rising"}
    assert west["authority"]["end"] == east["authority"]["end"]
    assert west["authority"]["stretches"][-1]["end"] == east["authority"]["end"]["metres"] > 6000
    assert west["reason"] == "east allows no more"


async def test_the_interlocking_is_shown_as_each_rbc_knows_it(rig):
    rig.run_until_authorised(502, "east")
    await rig.obey("fail-points", name="7")
    await rig.obey("cut-interlocking", rbc="west")
    state = await rig.get("interlocking")
    assert [state["sections"][name] for name in ("D1", "D2", "U3")] == [
        "occupied",
        "vacant",
        "unknown",
    ]
    assert (state["points"]["7"], state["points"]["8"]) == (None, "normal")
    assert state["routes"]["E4-E6"] == {"state": "locked", "engine": 502, "on_sight": False}
    assert (state["signals"]["E4"], state["signals"]["E7"]) == ("proceed", "stop")


async def test_messages_are_selected_and_decoded(rig):
    rig.run_until_authorised(502, "east")
    found = await rig.get("messages", engine=502, routine="false")
    assert [each["nid"] for each in found["messages"]][:3] == [155, 32, 159]
    assert {each["engine"] for each in found["messages"]} == {502}
    assert not any(each["nid"] in (136, 146) for each in found["messages"])
    authority = next(each for each in found["messages"] if each["nid"] == 3)
    decoded = await rig.get("decode", hex=authority["hex"])
    assert decoded["fields"][0] == ["NID_MESSAGE", 3]
    assert "L_ENDSECTION" in decoded["text"]

    assert {each["link"] for each in (await rig.get("messages", link="rbc"))["messages"]} == {"rbc"}
    last = await rig.get("messages", limit=1)
    assert (last["messages"][0]["id"], last["skipped"]) == (last["latest"], True)
    assert (await rig.get("messages", after=last["latest"]))["messages"] == []


async def test_only_the_latest_messages_are_kept(open_rig, monkeypatch):
    monkeypatch.setattr(messages, "KEPT", 5)
    rig = await open_rig()
    rig.run(10)
    found = await rig.get("messages")
    assert (len(found["messages"]), found["skipped"]) == (5, True)


async def test_a_note_is_an_alarm_until_it_is_acknowledged(rig):
    rig.run(1)
    for _ in range(2):
        rig.lab.rbcs["west"].note("error", "the record cannot be written", cause="disk full")
    rig.lab.rbcs["west"].note("info", "nothing to worry about")
    (alarm,) = (await rig.get("alarms"))["alarms"]
    assert (alarm["severity"], alarm["detail"], alarm["count"]) == ("error", "disk full", 2)
    await rig.obey("acknowledge-alarm", id=alarm["id"])
    assert (await rig.get("alarms"))["alarms"] == []
    assert (await rig.post("acknowledge-alarm", id=alarm["id"]))[0] == 409


async def test_an_alarm_may_quote_what_is_not_unicode(rig):
    rig.board.alarm_list.take("west", Note("warning", "unknown element", {"name": "a\ud800"}))
    assert (await rig.get("alarms"))["alarms"][-1]["detail"] == r"name a\ud800"


def test_a_flood_of_warnings_is_bounded_and_hides_no_error():
    kept = alarms.AlarmList(lambda: 0)
    kept.take("west", Note("error", "internal fault", {}))
    for engine in range(2 * alarms.KEPT):
        kept.take("west", Note("warning", "message dropped", {"engine": engine}))
    assert len(kept.latest_first()) == alarms.KEPT
    assert kept.latest_first()[-1].event == "internal fault"


async def test_a_cut_link_shows_in_alarms_health_and_metrics_until_it_is_restored(rig):
    async def signs():
        health = await (await rig.http.get("/healthz")).json()
        families = text_string_to_metric_families(await (await rig.http.get("/metrics")).text())
        links = next(each for each in families if each.name == "rbc_link_connections")
        standing = [a["event"] for a in (await rig.get("alarms"))["alarms"] if a["id"] is None]
        return health["status"], [sample.value for sample in links.samples], standing

    rig.run(1)
    await rig.obey("cut-link", rbc="east", neighbour="west")
    rig.run(20)
    await rig.obey("acknowledge-alarm")
    assert await signs() == ("degraded", [0, 0], ["no link", "no link"])
    await rig.obey("cut-link", rbc="west", neighbour="east", cut=False)
    rig.run(20)
    assert await signs() == ("ok", [1, 1], [])


async def test_metrics_count_trains_messages_and_commands(rig):
    sent = []
    rig.lab.wiretap.on_sent.append(sent.append)
    rig.run_until_authorised(502, "east")
    await rig.obey("stop-train", engine=502)
    text = await (await rig.http.get("/metrics")).text()
    to_east = sum(seen.sender == 502 for seen in sent)
    assert 'rbc_trains{rbc="east",role="supervised"} 1.0' in text
    assert f'rbc_messages_total{{direction="received",link="radio",rbc="east"}} {to_east}.0' in text
    assert 'rbc_console_commands_total{command="stop-train",outcome="obeyed"} 1.0' in text
