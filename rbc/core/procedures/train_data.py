"""Train data and its acknowledgement (Subset-026 3.18.3)."""

from euroradio.language import Message
from rbc.core.closures import Closure
from rbc.core.cues import cue
from rbc.core.procedures.procedure import Procedure
from rbc.core.view import Role
from rbc.core.wire.reports import TrainData


class TrainDataExchange(Procedure):
    """Until it has message 8, a train drops authorities, though it acknowledges them."""

    is_refused = False  # for where the train stands
    _answer: Message | None = None
    _untold: str | None = None  # the cause of a refusal, until the train has message 8

    @property
    def closures(self) -> list[Closure]:
        """The stretches that the train is too long for."""
        return [
            Closure(limit.span, f"the train is longer than the {limit.length} m of {limit.name}")
            for limit in self._site.length_limits
            if self._train.data.length > limit.length
        ]

    @property
    def came_from_train(self) -> bool:
        return self._answer is not None

    @property
    def is_acknowledged(self) -> bool:
        """The train is known to have message 8."""
        return self.came_from_train and not self.awaits_train

    def take(self, message: Message) -> None:
        train = self._train
        before, train.data = train.data, train.data.updated(message.packets)
        if objection := self.objection():
            train.note("warning", "train data refused", cause=objection)
            train.accepting.cancel(objection)
            train.stops.stop_if_authorised(objection)
            train.session.order_end(objection)
            return
        self._withdraw()
        answer = self._answer = Message(8, T_TRAIN_REF=message["T_TRAIN"])
        self._delivery = train.radio.deliver(lambda: [answer], self._received)
        train.position_reports.locate()  # its rear has moved
        unfit = next((each for each in self.closures if train.locator.touches(each.span)), None)
        self.is_refused, self._untold = unfit is not None, unfit.reason if unfit else None
        if unfit:  # it would do elsewhere, so it is acknowledged all the same
            train.note("warning", "train data refused", cause=unfit.reason)
            train.stops.stop_if_authorised(unfit.reason)
        else:
            self._pass_on(before)

    def take_running_number(self, message: Message) -> None:
        if number := message.packet(5):
            before, self._train.data = self._train.data, self._train.data.updated([number])
            self._pass_on(before)

    def assume_received(self) -> None:
        """A train that goes on with its mission has had message 8, acknowledged or not."""
        if self.awaits_train:
            self._withdraw()
            self._received()

    def reminder(self) -> list[Message]:
        """To go before a message that cannot wait for the acknowledgement."""
        return [self._answer] if self._answer and self.awaits_train else []

    def objection(self) -> str | None:
        length, most = self._train.data.length, self._site.profile.mission.max_train_length
        return f"the train is {length} m long, and {most} m is allowed" if length > most else None

    def _received(self) -> None:
        self._train.authority.send_again()
        if cause := self._untold:
            self._untold = None
            self._tell_of_refusal(cause)

    def _tell_of_refusal(self, cause: str) -> None:
        train = self._train

        def end_unless_corrected() -> None:
            if self.is_refused:
                train.session.order_end(cause)

        train.texts.show_until_confirmed(
            cue(self._site.profile.texts.train_data_refused), end_unless_corrected
        )

    def _pass_on(self, before: TrainData) -> None:
        if self._train.role is Role.SUPERVISED and before != self._train.data:
            self._train.handing_over.train_data_changed(before)
