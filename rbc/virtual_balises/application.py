"""What the trains of one RBC share: the map, the augmentation service and the train limit."""

from rbc.applications import Channel, Context, Handler
from rbc.virtual_balises.augmentation import AugmentationService
from rbc.virtual_balises.options import VirtualBaliseOptions
from rbc.virtual_balises.packets import points_ids
from rbc.virtual_balises.verification import Trackside, Verification


class VirtualBalises:
    def __init__(
        self, options: VirtualBaliseOptions, context: Context, service: AugmentationService
    ) -> None:
        self.service = service
        self._trackside = Trackside(options, context, service, points_ids(context.line))
        service.watch(self._service_changed)

    def open(self, channel: Channel) -> Handler:
        return Verification(self._trackside, channel)

    def _service_changed(self) -> None:
        for dissemination in list(self._trackside.served.values()):
            dissemination.update()
