"""Messages that must come, and messages that must not."""

from collections.abc import Iterable, Iterator
from typing import Annotated

from pydantic import Field, PrivateAttr

from rbc.lab.scenario.cast import Cast
from rbc.lab.scenario.patterns import Pattern
from rbc.lab.scenario.stage import Stage, Thread, Unmet
from rbc.lab.scenario.steps.base import Content, Duration, Names, Step


class AboutMessages(Step):
    subject: str
    content: Content = Field(default_factory=dict, alias="with")
    label: str | None = Field(default=None, alias="as")

    _pattern: Pattern = PrivateAttr()

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        self._pattern = Pattern.parse(self.subject, self.content, cast)
        if self.label:
            cast.labels.add(self.label)


class Expect(AboutMessages):
    """`expect` passes over messages with other content. With `expect_next` the first must do."""

    verbs = ("expect", "expect_next")

    within: Duration = 120
    after: Duration = 0
    since: Annotated[str | None, Names("label")] = None

    def play(self, stage: Stage, thread: Thread) -> Iterator[None]:
        first, began = thread.cursor, thread.since
        if self.since:
            first = stage.label_indices[self.since] + 1
            began = stage.record[first - 1].time
        index = first
        while not self._is_found(stage, index, began):
            if index < len(stage.record) and stage.record[index].time <= began + self.within:
                index += 1
            elif stage.now > began + self.within:
                raise Unmet(self._missing(stage, first, began))
            else:
                yield
        if index >= thread.cursor:
            thread.cursor, thread.since = index + 1, stage.record[index].time
        if self.label and (message := stage.record[index].message):
            stage.labels[self.label], stage.label_indices[self.label] = message, index

    def _is_found(self, stage: Stage, index: int, began: float) -> bool:
        if index >= len(stage.record) or not self._pattern.concerns(seen := stage.record[index]):
            return False
        if seen.time > began + self.within:
            return False
        wrong = self._pattern.mismatches(seen, stage.labels)
        if wrong and self.verb == "expect":
            return False
        if seen.time < began + self.after:
            wrong.append(f"it came after {seen.time - began:.2f} s, before the {self.after:g} s")
        if wrong:
            raise Unmet(report("The message is not as expected", stage, index, wrong), at=index)
        return True

    def _missing(self, stage: Stage, first: int, began: float) -> str:
        text = f"No such message came within {self.within:g} s of {began:.2f} s"
        pattern, candidates = self._pattern, []
        for index, seen in enumerate(stage.record):
            if pattern.has_number_of(seen) or (pattern.has_parties_of(seen) and index >= first):
                wrong = [] if pattern.has_parties_of(seen) else ["it is between others"]
                if not pattern.has_number_of(seen):
                    wrong.append("it is another message")
                else:
                    wrong += pattern.mismatches(seen, stage.labels)
                if index < first or seen.time > began + self.within:
                    wrong.append(
                        "it came before this step" if index < first else "it came too late"
                    )
                rank = not pattern.concerns(seen), not pattern.has_number_of(seen), len(wrong)
                candidates.append((rank, index < first, abs(index - first), index, wrong))
        if not candidates:
            return f"{text}, nor any like it."
        *_, index, wrong = min(candidates)
        return report(f"{text}. The nearest", stage, index, wrong)


class Standing(AboutMessages):
    """It holds for so long, or until a message, or until it is lifted, or to the end."""

    verbs = ("forbid", "always")

    duration: Duration | None = Field(default=None, alias="for")
    until: str | None = None
    until_content: Content = Field(default_factory=dict, alias="until_with")

    _until: Pattern | None = PrivateAttr(None)

    def prepare(self, cast: Cast) -> None:
        super().prepare(cast)
        self._until = Pattern.parse(self.until, self.until_content, cast) if self.until else None
        if self.verb == "always" and not self.content:
            raise ValueError("`always` needs `with`")

    def play(self, stage: Stage, thread: Thread) -> Iterable[None]:
        watch = _Watch(self, stage, thread.cursor)
        stage.watches.append(watch)
        if self.label:
            stage.liftable[self.label] = lambda lifting: watch.end(lifting.cursor)
        if self.duration is not None:
            end = thread.since + self.duration
            while stage.now < end:
                yield
            stage.catch_up(thread)
            watch.end(thread.cursor)


class _Watch:
    def __init__(self, step: Standing, stage: Stage, cursor: int) -> None:
        self._step = step
        self._stage = stage
        self._cursor = cursor

    def scan(self, upto: int) -> None:
        step, stage = self._step, self._stage
        while self._cursor < upto and self in stage.watches:
            index, seen = self._cursor, stage.record[self._cursor]
            self._cursor += 1
            if step._until and step._until.matches(seen, stage.labels):
                stage.watches.remove(self)
            elif step._pattern.concerns(seen):
                wrong = step._pattern.mismatches(seen, stage.labels)
                if step.verb == "forbid" and not wrong:
                    raise Unmet(report("This must not come", stage, index, []), step, index)
                if step.verb == "always" and wrong:
                    raise Unmet(report("This one differs", stage, index, wrong), step, index)

    def end(self, upto: int) -> None:
        self.scan(upto)
        if self in self._stage.watches:
            self._stage.watches.remove(self)


def report(heading: str, stage: Stage, index: int, reasons: Iterable[str]) -> str:
    return "\n".join([f"{heading}:", stage.describe(index), *(f"         - {r}" for r in reasons)])
