"""The safety monitor. It judges from the true state of the world and the bytes sent."""

from rbc.lab.monitor.monitor import RULES, Breach, SafetyMonitor

__all__ = ["RULES", "Breach", "SafetyMonitor"]
