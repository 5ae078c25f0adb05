"""MQTT through a broker. It needs the extra `mqtt` to run, but not to have its options checked."""

from ixl_adapter.mqtt.adapter import FACTORY, MqttAdapter
from ixl_adapter.mqtt.options import MqttOptions
from ixl_adapter.mqtt.server import MqttServer

__all__ = ["FACTORY", "MqttAdapter", "MqttOptions", "MqttServer"]
