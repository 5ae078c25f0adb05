"""Holds everything that the RBCs send against the safety rules."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from itertools import combinations
from math import inf
from typing import NamedTuple

from euroradio.language import Message, is_newer
from ixl_adapter import Picture
from ixl_adapter.simulated import SimulatedInterlocking
from rbc.config import LabConfig
from rbc.core import commands
from rbc.lab.monitor import rules
from rbc.lab.monitor.account import SLACK, Account, Issue
from rbc.lab.train import SimulatedTrain
from rbc.lab.wiretap import Seen
from rbc.track import Span

RULES = {
    1: "Full Supervision only over track reported locked and vacant, and points in position",
    2: "When that ends, a shorter authority or a stop leaves at once, and until it is acknowledged",
    3: "No two Full Supervision authorities overlap",
    4: "Beyond a border, only what the latest route information allows",
    5: "Profiles reach the supervised location, and never allow more than the line",
    6: "No authority over an active speed restriction that was not sent",
    7: "Only the supervising RBC sends an authority or a stop",
}
_COMMANDING = {2, 3, 9, 15, 16, 33}


class Breach(NamedTuple):
    time: float
    rule: int
    rbc: str
    train: str
    text: str

    def __str__(self) -> str:
        who = f"RBC {self.rbc}, train {self.train}"
        return f"safety rule {self.rule} breached at {self.time:.1f} s ({who}): {self.text}"


class SafetyMonitor:
    """It judges the RBCs that it is told to `watch`, about the trains that it is told to `follow`.

    `grace` is how long "at once" may take: two messages to a train need different time stamps.
    An RBC is excused for as long as it has no connection on which to speak.
    """

    def __init__(
        self, lab: LabConfig, truth: SimulatedInterlocking, now: Callable[[], float], grace: float
    ) -> None:
        self.breaches: list[Breach] = []
        self.on_breach: list[Callable[[Breach], None]] = []
        self.authorities_checked = 0
        self._lab = lab
        self._truth = truth
        self._now = now
        self._grace = grace
        self._reported: dict[str, Picture] = {}
        self._restrictions: dict[str, dict[str, tuple[str, Span, int]]] = defaultdict(dict)
        self._accounts: dict[int, Account] = {}
        self._heard: dict[tuple[str, str | int], tuple[float, int]] = {}  # since, and latest stamp
        self._wrong_since: dict[Hashable, float] = {}

    def watch(self, rbc: str) -> Picture:
        """For an RBC that starts. Give the picture every update that the RBC gets."""
        self.unwatch(rbc)
        return self._reported.setdefault(rbc, Picture())

    def unwatch(self, rbc: str) -> None:
        """Its restrictions stand: it must have them again when it restarts."""
        self._reported.pop(rbc, None)
        for account in self._accounts.values():
            account.let_go(rbc)
            account.complements.pop(rbc, None)

    def follow(self, train: SimulatedTrain) -> None:
        self._accounts[train.engine] = Account(train)

    def unfollow(self, train: SimulatedTrain) -> None:
        self._accounts.pop(train.engine, None)

    def commanded(self, rbc: str, command: commands.Command) -> None:
        if isinstance(command, commands.SetRestriction):
            self._restrictions[rbc][command.name] = command.name, command.span, command.speed
        elif isinstance(command, commands.RevokeRestriction):
            self._restrictions[rbc].pop(command.name, None)

    def connection_changed(self, rbc: str, peer: str | int, is_up: bool) -> None:
        self._heard.pop((rbc, peer), None)
        links = self._lab.links_of(rbc)
        if any(link.other_end(rbc) == peer and link.version == 2 for link in links):
            for account in self._accounts.values():  # Subset-039 4.4: every handover has ended
                account.end_handover(rbc, str(peer))

    def sent(self, seen: Seen) -> None:
        rbc, message = seen.sender, seen.message if isinstance(seen.sender, str) else None
        if not isinstance(rbc, str) or not message:
            return
        if isinstance(seen.receiver, int):
            if not (account := self._accounts.get(seen.receiver)):
                return
            if message.nid in _COMMANDING and rbc not in account.supervisors:
                self._breach(7, rbc, account, f"message {message.nid} from an RBC not in charge")
            issue = account.sent_to_train(rbc, message, seen.time)
        elif account := self._account_in(message):
            issue = account.sent_to_neighbour(rbc, seen.receiver, message)
        else:
            return
        if issue and rbc in self._reported:
            self._check_new(account, issue)

    def arrived(self, seen: Seen) -> None:
        rbc, message = seen.receiver, seen.message if isinstance(seen.receiver, str) else None
        if not isinstance(rbc, str) or not message:
            return
        stamp = message["T_TRAIN" if seen.link == "radio" else "T_RBC"]
        since, latest = self._heard.get((rbc, seen.sender), (seen.time, None))
        if latest is not None and not is_newer(stamp, latest):
            return  # an RBC must drop it
        self._heard[rbc, seen.sender] = since, stamp
        if not (account := self._account_in(message)):
            return
        if isinstance(seen.sender, int):
            account.arrived_from_train(rbc, message, seen.version)
        else:
            account.arrived_from_neighbour(rbc, seen.sender, message)

    def check(self) -> None:
        """The rules that can be breached by doing nothing. Call it often."""
        now = self._now()
        wrong_since: dict[Hashable, float] = {}
        for rule, rbc, account, text in self._outstanding():
            key = rule, rbc, account.train.engine
            since = wrong_since[key] = self._wrong_since.get(key, now)
            if now - since > self._grace:
                self._breach(rule, rbc, account, text)
                wrong_since[key] = inf  # once is enough
        self._wrong_since = wrong_since

    def _account_in(self, message: Message) -> Account | None:
        return self._accounts.get(message["NID_ENGINE"]) if "NID_ENGINE" in message else None

    def _check_new(self, account: Account, issue: Issue) -> None:
        self.authorities_checked += 1
        for rule, text in (
            (1, self._unsafe_track(account, issue)),
            (4, rules.beyond_border(account, issue)),
            (5, rules.false_profile(account, issue, self._lab.line)),
            (6, self._unsent_restriction(account, issue)),
        ):
            if text:
                self._breach(rule, issue.rbc, account, text)

    def _outstanding(self) -> Iterator[tuple[int, str, Account, str]]:
        for account in self._accounts.values():
            for issue in filter(None, (account.authority, *account.complements.values())):
                if issue.is_orphan or not self._can_speak(issue.rbc, issue.to):
                    continue
                for rule, text in (
                    (2, self._unsafe_track(account, issue)),
                    (4, rules.beyond_border(account, issue)),
                    (6, self._unsent_restriction(account, issue)),
                ):
                    if text:
                        yield rule, issue.rbc, account, text
            yield from self._unrepeated(account)
        yield from self._overlaps()

    def _unrepeated(self, account: Account) -> Iterator[tuple[int, str, Account, str]]:
        for debt in account.debts.values():
            if self._can_speak(debt.rbc, account.train.engine):
                since = max(debt.sent, self._heard[debt.rbc, account.train.engine][0])
                if self._now() - since > 2 * self._lab.rbcs[debt.rbc].profile.session.repeat:
                    yield 2, debt.rbc, account, "an unacknowledged restriction is not repeated"

    def _overlaps(self) -> Iterator[tuple[int, str, Account, str]]:
        held = [(a, a.authority) for a in self._accounts.values() if a.authority]
        spans = [(a, issue, self._spans(a, issue)) for a, issue in held] if len(held) > 1 else []
        for (one, _, first), (other, issue, second) in combinations(spans, 2):
            if any(
                a.track == b.track and min(a.end, b.end) - max(a.start, b.start) > SLACK
                for a in first
                for b in second
            ):
                yield 3, issue.rbc, other, f"its authority overlaps that of {one.train.name}"

    def _spans(self, account: Account, issue: Issue) -> list[Span]:
        end, onboard = account.end_of(issue), account.train.onboard
        if issue.is_orphan or not self._can_speak(issue.rbc, issue.to):
            # Cut off from its RBC, the train may have given the authority up by itself.
            left = onboard.store.ending.end - onboard.odometer.front if onboard.store.ending else 0
            end = min(end, account.train.vehicle.front + left)
        stretches = rules.fully_supervised(account, issue, end)
        return [span for stretch in stretches for span in issue.path.spans(*stretch)]

    def _can_speak(self, rbc: str, peer: str | int) -> bool:
        return rbc in self._reported and (rbc, peer) in self._heard

    def _unsafe_track(self, account: Account, issue: Issue) -> str | None:
        reported = self._reported[issue.rbc]
        return rules.unsafe_track(account, issue, self._lab.line, reported, self._truth)

    def _unsent_restriction(self, account: Account, issue: Issue) -> str | None:
        return rules.unsent_restriction(account, issue, self._restrictions[issue.rbc].values())

    def _breach(self, rule: int, rbc: str, account: Account, text: str) -> None:
        if rbc in self._reported:
            self.breaches.append(Breach(self._now(), rule, rbc, account.train.name, text))
            for listener in self.on_breach:
                listener(self.breaches[-1])
