"""The trackside of virtual balises, as an application of packet 44 (X2Rail-5 D6.2)."""

from rbc.applications import ApplicationFactory, Context
from rbc.virtual_balises.application import VirtualBalises
from rbc.virtual_balises.augmentation import (
    AugmentationService,
    Correction,
    Detection,
    Navigation,
    Parameters,
)
from rbc.virtual_balises.options import VirtualBaliseOptions
from rbc.virtual_balises.packets import LANGUAGE, NID_XUSER
from rbc.virtual_balises.simulated import SimulatedAugmentation

__all__ = [
    "FACTORY",
    "LANGUAGE",
    "NID_XUSER",
    "AugmentationService",
    "Correction",
    "Detection",
    "Navigation",
    "Parameters",
    "SimulatedAugmentation",
    "VirtualBaliseOptions",
    "VirtualBalises",
]


def _create(options: VirtualBaliseOptions, context: Context) -> VirtualBalises:
    return VirtualBalises(options, context, SimulatedAugmentation(options, context))


FACTORY = ApplicationFactory(NID_XUSER, VirtualBaliseOptions, _create, LANGUAGE)
