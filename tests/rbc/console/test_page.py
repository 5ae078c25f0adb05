"""The page in headless Chromium. The lab's time moves only when a test lets it."""

import json
import re
import shutil
from contextlib import suppress

import pytest
from playwright.async_api import Error, async_playwright, expect

from rbc.config import load_lab

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
PATIENCE = 60_000  # milliseconds
TOKEN = "a-token-for-the-tests"

pytestmark = pytest.mark.skipif(not BROWSER, reason="no chromium on PATH")
expect.set_options(timeout=PATIENCE)


@pytest.fixture
async def page():
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=BROWSER, timeout=PATIENCE)
        page = await browser.new_page(viewport={"width": 1400, "height": 850})
        page.set_default_timeout(PATIENCE)
        faults = []
        page.on("pageerror", faults.append)
        page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        yield page
        await browser.close()
    assert faults == []


async def visit(page, url):
    """Chromium gives up its requests whenever a network interface of the machine comes or goes."""
    failures = []
    page.on("requestfailed", lambda request: failures.append(request.failure))
    for _ in range(5):
        failures.clear()
        with suppress(Error):
            await page.goto(url)
        if "net::ERR_NETWORK_CHANGED" not in failures:
            break
    assert (page.url, failures) == (url, [])


def button(within, name):
    return within.get_by_role("button", name=name, exact=True)


async def test_a_handover_is_watched_and_its_messages_are_opened(rig, page):
    await visit(page, rig.url)
    symbols = page.locator("#schematic .train", has_text="IC 502")
    rig.run_until(lambda: (train := rig.train(502, "west")) and train.authority)
    rig.run(1)
    await expect(symbols).to_have_count(2)
    approaching = symbols.and_(page.locator(".approaching[data-rbc=west]"))
    await expect(approaching).to_contain_text("IC 502 · from east")
    head = await approaching.locator(".head").bounding_box()
    border = await page.locator("#schematic .border").first.bounding_box()
    assert border["x"] - 30 < head["x"] < border["x"]

    await approaching.locator(".tag rect").click(force=True)
    await expect(page.locator("#train-detail")).to_contain_text("west allows no more")
    await expect(page.locator("#train-detail")).to_contain_text("to west, active")

    await page.get_by_label("Messages of train").select_option(label="IC 502")
    await page.get_by_label("Link", exact=True).select_option("rbc")
    await expect(page.locator(".message").first).to_contain_text("201 Pre-announcement")
    await button(page, "Pause").click()
    rig.run_until(lambda: not rig.train(502, "east"))
    await expect(symbols).to_have_count(1)
    await expect(symbols).to_have_class(re.compile("supervised"))
    await expect(symbols).to_have_attribute("data-rbc", "west")
    taking_over = page.locator(".message", has_text="222 Taking over")
    await expect(taking_over).to_have_count(0)
    await button(page, "Pause").click()

    await taking_over.click()
    sent = (await rig.get("messages", engine=502, link="rbc"))["messages"]
    octets = next(bytes.fromhex(each["hex"]) for each in sent if each["nid"] == 222)
    await expect(page.get_by_label("Fields")).to_contain_text(re.compile(r"NID_ENGINE\s+502"))
    await expect(page.get_by_label("Bytes")).to_have_text(octets.hex(" "))


async def test_hot_boxes_their_detectors_and_the_block_direction_are_drawn(valley, page):
    valley.run_until(lambda: valley.train(101, "rbc").front.metres > 1100)
    await valley.obey("report-hot-box", name="first", alarm="very_hot", engine=101)
    await valley.obey("report-hot-box", name="second", alarm="degraded")
    await valley.obey("report-hot-box", name="third", alarm="excluded")
    await visit(page, valley.url)
    states = ["first: normal", "second: degraded", "third: excluded"]
    await expect(page.locator("#schematic .detector")).to_contain_text(states)
    await expect(page.locator("#schematic .block")).to_contain_text("A-B: worked towards rising")
    tag = page.locator("#schematic .train .tag")
    await expect(tag).to_contain_text("very hot box")
    await valley.obey("cut-radio", train=valley.train(101, "rbc").name)
    valley.run(2)
    await expect(tag).to_contain_text("very hot box · no radio")


async def test_a_restriction_reaches_the_train_and_the_train_is_stopped(rig, page):
    rig.run_until_authorised(502, "east")
    train = rig.lab.trains["IC 502"]
    await visit(page, rig.url)
    await button(page, "Operator").click()
    await button(page, "Set restriction").click()
    form = page.get_by_role("dialog")
    await form.get_by_label("Track", exact=True).select_option("down")
    for name, text in {"Name": "Works", "Start": "9+500", "End": "10+500", "Speed": "42"}.items():
        await form.get_by_label(name, exact=True).fill(text)
    await page.keyboard.press("Enter")
    await expect(form.get_by_role("alert")).to_contain_text("multiple of 5")
    await form.get_by_label("Speed", exact=True).fill("40")
    await page.keyboard.press("Enter")
    await expect(page.locator("#schematic .restriction text")).to_have_text("40 km/h")
    rig.run_until(lambda: rig.train(502, "east").front.metres < 10_300)
    await expect(page.locator(".message", has_text="at 40 km/h").first).to_contain_text("IC 502")
    assert 30 < train.vehicle.speed * 3.6 <= 40

    await button(page.locator("#trains"), "IC 502").first.press("Enter")
    await button(page, "Stop train").press("Enter")
    question = page.get_by_role("dialog", name="Stop train?")
    await expect(question).to_contain_text("IC 502 (engine 502)")
    await page.keyboard.press("Enter")  # the focus is on Cancel
    await expect(question).to_have_count(0)
    assert not rig.train(502, "east").emergency_stop
    await button(page, "Stop train").click()
    await button(question, "Confirm").click()
    await expect(page.locator("#notice")).to_have_text("Stop train: done by east")
    rig.run_until(lambda: train.vehicle.speed == 0)
    await expect(page.locator("#schematic .train.stopped")).to_contain_text("IC 502")
    await expect(page.locator("#train-detail")).to_contain_text("an emergency stop is in force")
    assert rig.lab.problems() == []


async def test_behind_a_token_names_stay_text_and_the_line_zooms(open_rig, page, tmp_path):
    def hostile(kind):
        return f"<img src=x onerror=alert(1)>\"'</text>{kind}"

    track, rbc, marker = hostile("track"), hostile("rbc"), hostile("marker")
    line = {
        "from": 0,
        "to": 3000,
        "rbc": rbc,
        "speed": 80,
        "sections": {"0": "constructor", "1500": hostile("section")},
        "markers": {"__proto__": 0, "B": 1400, marker: 2900},
        "balise_groups": {"1": 300},
    }
    files = {
        "line": {"name": hostile("line"), "nid_c": 1, "tracks": {track: line}},
        "lab": {
            "name": hostile("lab"),
            "line": "line.yaml",
            "keys": "test-keys",
            "rbcs": {rbc: {"nid_c": 1, "nid_rbc": 1}},
            "trains": {hostile("train"): {"engine": 1, "start": f"{track} 400"}},
        },
    }
    for kind, content in files.items():
        (tmp_path / f"{kind}.yaml").write_text(json.dumps({"format": f"{kind}/1"} | content))
    rig = await open_rig(load_lab(tmp_path / "lab.yaml"), token=TOKEN)
    rig.run_until_authorised(1, rbc)
    rig.lab.rbcs[rbc].note("warning", hostile("event"), cause=hostile("cause"))
    rig.http.headers["Authorization"] = f"Bearer {TOKEN}"
    await rig.obey("set-restriction", name=hostile("TSR"), track=track, start=0, end=900, speed=40)
    requests = []
    page.on("request", lambda request: requests.append(request.url))

    await visit(page, rig.url)
    await page.get_by_label("Token").fill("not-the-right-token")
    await page.keyboard.press("Enter")
    await expect(page.get_by_role("alert")).to_have_text("That token was refused.")
    await page.get_by_label("Token").fill(TOKEN)
    await page.keyboard.press("Enter")
    await button(page.locator("#trains"), hostile("train")).click()
    await button(page, "Stop train").click()
    for kind in "lab", "rbc", "track", "marker", "train", "event", "cause", "TSR":
        await expect(page.locator("body")).to_contain_text(hostile(kind))
    assert await page.locator("img").count() == 0
    assert all(url.startswith(rig.url) and TOKEN not in url for url in (page.url, *requests))

    await page.keyboard.press("Escape")
    kilometres = page.locator(".kilometre")
    await expect(kilometres.first).to_have_text("0+000")
    for key in "+", "+", "ArrowRight":
        await page.locator("#schematic").press(key)
    await expect(kilometres.first).to_have_text("1+000")
    await rig.console.close()
    await expect(page.locator("#connection")).to_contain_text("Not connected")
