"""A simulated on-board unit. It knows only its balises, its odometer, its driver and its radio."""

from rbc.lab.evc.complaints import Complaint
from rbc.lab.evc.onboard import Onboard
from rbc.lab.evc.outgoing import TrainData
from rbc.lab.evc.sessions import Call, HangUp, Send, Session

__all__ = ["Call", "Complaint", "HangUp", "Onboard", "Send", "Session", "TrainData"]
