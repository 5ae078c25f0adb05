"""The tests that every adapter must pass. It needs pytest, and none of its plug-ins.

Subclass `AdapterContract` under a name that begins with `Test`.
"""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Protocol

import pytest

from ixl_adapter.indications import HotBox, Lie, RouteState, SectionStatus, Update
from ixl_adapter.interface import Adapter
from ixl_adapter.layout import Layout, RoutePlan
from ixl_adapter.picture import Picture
from ixl_adapter.plugins import AdapterContext, find_adapter
from ixl_adapter.requests import ReleaseConsent, RouteRequest, SignalHold, TrainGone, TrainReport
from ixl_adapter.simulated import SimulatedInterlocking

RBC = "west"
LAYOUT = Layout(
    sections=["a", "p", "main line", "Süd"],
    points={"1": "p"},
    routes=[
        RoutePlan("A-B", "A", "B", ["a"]),
        RoutePlan("B-C", "B", "C", ["p", "main line"], {"1": Lie.NORMAL}),
        RoutePlan("B-S", "B", "S", ["p", "Süd"], {"1": Lie.REVERSE}),
    ],
    hot_box_detectors=["h"],
)
_STRANGER = "not on the line"


class FarEnd(Protocol):
    """Puts an interlocking on the adapter's medium. After `stop` it is started again."""

    @property
    def options(self) -> Mapping[str, object]:
        """The adapter's entries, as a lab file would have them."""

    async def start(self) -> None: ...

    async def stop(self) -> None: ...


@dataclass
class RecordedLog:
    entries: list[tuple[str, dict[str, object]]] = field(default_factory=list)

    def info(self, event: str, /, **details: object) -> None:
        self.entries.append((event, details))

    warning = info

    def details_of(self, event: str) -> list[dict[str, object]]:
        return [details for each, details in self.entries if each == event]


async def eventually(condition: Callable[[], object], what: str, patience: float = 20) -> None:
    deadline = asyncio.get_running_loop().time() + patience
    while not condition():
        assert asyncio.get_running_loop().time() < deadline, f"never happened: {what}"
        await asyncio.sleep(0.005)


class _Bench:
    def __init__(
        self, interlocking: SimulatedInterlocking, far_end: FarEnd, patience: float
    ) -> None:
        self.adapter: Adapter
        self.interlocking = interlocking
        self.far_end = far_end
        self.log = RecordedLog()
        self.picture = Picture()
        self.updates: list[Update] = []
        self._patience = patience

    def report(self, update: Update) -> None:
        self.updates.append(update)
        self.picture.apply(update)

    async def until(self, what: str, condition: Callable[[], object]) -> None:
        await eventually(condition, what, self._patience)

    async def in_step(self) -> None:
        await self.until("the RBC sees what the interlocking shows", self._is_in_step)

    async def cut(self) -> None:
        await self.far_end.stop()
        lost = Update(complete=True)
        await self.until("an empty complete update", lambda: self.updates[-1:] == [lost])

    def _is_in_step(self) -> bool:
        seen = Picture()
        for update in self.updates:
            seen.apply(update)
        shown = self.interlocking.snapshot().indications
        return not seen.apply(Update(tuple(s for s in shown if s.name != _STRANGER), complete=True))


class AdapterContract:
    adapter: str
    """The name of its entry point."""
    passes_requests = True
    """False for one that only listens."""
    patience = 20.0
    """Seconds after which a wait fails. The adapter's own time-out must be well below it."""

    def far_end(self, interlocking: SimulatedInterlocking, folder: Path) -> FarEnd:
        """Serve `interlocking.adapter()` to the RBC named `RBC`. `folder` is for any files."""
        raise NotImplementedError

    def open(self, far_end: FarEnd, context: AdapterContext) -> Adapter:
        factory = find_adapter(self.adapter)
        return factory.open(factory.options.model_validate(far_end.options), context)

    def test_the_first_update_is_complete(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            first = next(update for update in bench.updates if update.indications)
            assert first.complete, "the first indications must come in a complete update"

        self._run(check, tmp_path)

    def test_every_change_follows(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            bench.interlocking.set_route("B-S", train=7, on_sight=True)
            bench.interlocking.place_train(7, ["a"])
            bench.interlocking.report_hot_box("h", HotBox.VERY_HOT, 7)
            await bench.in_step()
            for number in range(51):
                bench.interlocking.fail_points("1", number % 2 == 0)
            bench.interlocking.take_out_of_service("Süd")
            await bench.in_step()

        self._run(check, tmp_path)

    def test_a_loss_is_most_restrictive_and_needs_no_restart(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            for route in "A-B", "B-C":
                await bench.cut()
                bench.interlocking.set_route(route)
                await bench.far_end.start()
                await bench.in_step()

        self._run(check, tmp_path)

    def test_the_interlocking_may_start_later(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            await asyncio.sleep(0.1)
            assert not any(update.indications for update in bench.updates), "state from nowhere"
            await bench.far_end.start()
            await bench.in_step()

        self._run(check, tmp_path, is_served=False)

    def test_an_unknown_element_is_logged_once_and_left_out(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            bench.interlocking.fail_section(_STRANGER)
            bench.interlocking.fail_section("a")
            await bench.in_step()
            assert not bench.picture.knows((SectionStatus, _STRANGER))
            logged = bench.log.details_of("unknown element")
            assert logged == [{"kind": "section", "name": _STRANGER}], logged

        self._run(check, tmp_path)

    def test_nothing_is_reported_after_close(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            bench.adapter.close()
            count = len(bench.updates)
            bench.interlocking.set_route("A-B")
            await asyncio.sleep(0.1)
            await bench.far_end.stop()
            await asyncio.sleep(0.1)
            assert len(bench.updates) == count, "an update came after close()"

        self._run(check, tmp_path)

    def test_requests_and_consents_arrive(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            picture = bench.picture
            bench.adapter.submit(TrainReport(7, ("a",)))
            bench.adapter.submit(RouteRequest(7, ("B-S",)))
            await bench.until("the route is set", lambda: picture.route("B-S").train == 7)
            assert picture.section("a").occupant == 7, "requests must keep their order"
            bench.interlocking.request_release("B-S")
            await bench.in_step()
            bench.adapter.submit(ReleaseConsent("B-S", granted=True))
            await bench.until("it is released", lambda: picture.route("B-S").train is None)
            bench.adapter.submit(TrainGone(7))
            await bench.until("the train is gone", lambda: picture.section("a").vacant)

        self._run(check, tmp_path, needs_requests=True)

    def test_requests_outlast_a_loss(self, tmp_path: Path) -> None:
        async def check(bench: _Bench) -> None:
            picture, submit = bench.picture, bench.adapter.submit
            submit(TrainReport(8, ("Süd",)))
            await bench.until("the train is seen", lambda: picture.section("Süd").occupant == 8)
            await bench.cut()
            assert not bench.interlocking.is_clear("Süd"), "a loss must not clear the track"
            submit(TrainGone(8))
            submit(TrainReport(7, ("a",)))
            submit(SignalHold("B", held=True))
            submit(RouteRequest(7, ("B-C",)))
            await bench.far_end.start()
            await bench.until("the route is set", lambda: picture.route("B-C").train == 7)
            await bench.until("the train is gone", lambda: picture.section("Süd").vacant)
            await bench.in_step()
            assert picture.route("B-C").state is RouteState.LOCKED
            assert picture.section("a").occupant == 7, "a report was lost"
            assert not picture.signal("B").proceed, "a hold was lost"

        self._run(check, tmp_path, needs_requests=True)

    def _run(
        self,
        check: Callable[[_Bench], Awaitable[None]],
        folder: Path,
        *,
        is_served: bool = True,
        needs_requests: bool = False,
    ) -> None:
        if needs_requests and not self.passes_requests:
            pytest.skip(f"the adapter {self.adapter} passes no requests")
        faults: list[object] = []

        async def main() -> None:
            asyncio.get_running_loop().set_exception_handler(lambda _, fault: faults.append(fault))
            async with self._bench(folder, is_served) as bench:
                await check(bench)

        asyncio.run(main())
        assert not faults, f"exceptions escaped to the event loop: {faults}"

    @asynccontextmanager
    async def _bench(self, folder: Path, is_served: bool) -> AsyncIterator[_Bench]:
        wider = replace(LAYOUT, sections=[*LAYOUT.sections, _STRANGER])
        interlocking = SimulatedInterlocking(wider, asyncio.get_running_loop().call_later)
        bench = _Bench(interlocking, self.far_end(interlocking, folder), self.patience)
        context = AdapterContext(rbc=RBC, layout=LAYOUT, log=bench.log)
        bench.adapter = self.open(bench.far_end, context)
        try:
            if is_served:
                await bench.far_end.start()
            bench.adapter.start(bench.report)
            if is_served:
                await bench.in_step()
            yield bench
        finally:
            bench.adapter.close()
            await bench.far_end.stop()
