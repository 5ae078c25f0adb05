"""Drivers that run the protocol objects on a `Network`."""
