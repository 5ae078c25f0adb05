"""Choosing among scenarios by suite, requirement and profile."""

from collections.abc import Sequence
from dataclasses import dataclass

from rbc.lab.scenario.file import SHIPPED_SCENARIOS, Scenario


@dataclass(frozen=True, slots=True)
class Selection:
    """A scenario must match one entry of each list that is not empty."""

    suites: Sequence[str] = ()
    ids: Sequence[str] = ()
    profiles: Sequence[str] = ()

    def admits(self, scenario: Scenario) -> bool:
        return (
            (not self.suites or not _suites_of(scenario).isdisjoint(self.suites))
            and (not self.ids or any(_covers(scenario, each) for each in self.ids))
            and (not self.profiles or not scenario.cast.profiles.isdisjoint(self.profiles))
        )

    def __str__(self) -> str:
        parts = ("is in suite", self.suites), ("covers", self.ids), ("has profile", self.profiles)
        return " and ".join(f"{verb} {' or '.join(names)}" for verb, names in parts if names)


def _suites_of(scenario: Scenario) -> set[str]:
    """The lists that its ids are from and, for one that ships, its folders."""
    suites = {covered.partition(":")[0] for covered in scenario.covers}
    path = scenario.path.resolve()
    if path.is_relative_to(SHIPPED_SCENARIOS):
        suites.update(path.relative_to(SHIPPED_SCENARIOS).parent.parts)
    return suites


def _covers(scenario: Scenario, wanted: str) -> bool:
    """With or without the name of its list, and with any id under it."""
    return any(
        each == wanted or each.startswith((f"{wanted}.", f"{wanted}:"))
        for covered in scenario.covers
        for each in (covered, covered.partition(":")[2])
    )
