"""Waiting, steps side by side, and ending what stands in force."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Annotated, Any

from pydantic import PrivateAttr

from rbc.lab.scenario.stage import Stage, Thread
from rbc.lab.scenario.steps.base import Duration, Names, Step


class Wait(Step):
    """`wait` for so many seconds, or `wait_until` so many after the scenario began."""

    verbs = ("wait", "wait_until")

    subject: Duration

    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        end = self.subject + (stage.now if self.verb == "wait" else 0)
        while stage.now < end:
            yield
        stage.catch_up(thread)


class Lift(Step):
    """End the standing expectation, fault or repeated sending that has this label."""

    verbs = ("lift",)

    subject: Annotated[str, Names("label")]

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        if self.subject not in stage.liftable:
            raise LookupError(f"nothing with the label {self.subject!r} is in force")
        stage.acted(self.text)
        stage.liftable.pop(self.subject)(thread)
        return ()


class Nesting(Step):
    subject: Sequence[Any]

    _steps: Sequence[Step] = PrivateAttr(())

    def nest(self, steps: Sequence[Step]) -> None:
        self._steps = steps


class InAnyOrder(Nesting):
    """Each step starts from the same moment. What follows comes after the last of them."""

    verbs = ("in_any_order",)

    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        branches = [Thread(thread.cursor, thread.since, step) for step in self._steps]
        playing = {each: iter(each.step.play(stage, each)) for each in branches if each.step}
        while True:
            for branch, steps in list(playing.items()):
                thread.step = branch.step
                if next(steps, StopIteration) is StopIteration:
                    del playing[branch]
            if not playing:
                break
            yield
        thread.cursor, thread.since = max((each.cursor, each.since) for each in (thread, *branches))


class Meanwhile(Nesting):
    """Steps that run beside those that follow. The scenario ends when both have."""

    verbs = ("meanwhile",)

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        stage.play(self._steps, Thread(thread.cursor, thread.since))
        return ()
