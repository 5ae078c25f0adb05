"""RBCs as `rbc serve` runs them, each with an interlocking of its own, on virtual time."""

import pytest

from euroradio import VirtualNetwork
from rbc.config import DEMO_LAB, load_lab
from rbc.lab import SimulatedTrain
from rbc.lab.train import CYCLE
from rbc.lab.wiretap import Wiretap
from rbc.server import Endpoint, RbcNode
from rbc.server.interlocking import simulated_interlocking


@pytest.mark.parametrize(
    ("order", "train", "tracks"),
    [
        ("west east", "start: down 11+500, to: W10", ["down"]),
        (
            "east west",
            "start: up 0+350, position: unknown, via: W7, to: E9",
            ["up", "west loop", "up", "east loop"],
        ),
        (
            "west east",
            "start: up 2+500, via: W15, to: E5",
            ["up", "west crossover", "down", "east crossover", "up"],
        ),
    ],
    ids=["main line", "loops", "crossovers"],
)
def test_a_train_that_only_reports_crosses_the_border(tmp_path, order, train, tracks):
    text = DEMO_LAB.read_text().partition("\ntrains:")[0]
    (tmp_path / "lab.yaml").write_text(f"{text}\ntrains:\n  T: {{engine: 9, {train}}}")
    lab, network = load_lab(tmp_path / "lab.yaml"), VirtualNetwork()
    directory = {name: Endpoint.as_configured(rbc) for name, rbc in lab.rbcs.items()}
    tap, seen, notes, nodes = Wiretap(network), [], [], []
    tap.tapped |= {"west", "east"}
    tap.on_sent.append(seen.append)
    tap.on_note.append(lambda _, note: notes.append(note))
    for name in order.split():
        nodes.append(
            RbcNode(network, lab, name, simulated_interlocking(lab, network).adapter(), tap)
        )
        nodes[-1].listen()
        nodes[-1].start(directory)
        network.run_for(15)
    notes.clear()

    running = SimulatedTrain(
        network, lab.line, lab.journeys["T"], directory, lab.keys.for_engine(9)
    )
    passed = []
    while not running.is_finished and network.now() < 900:
        running.step()
        running.transmit()
        network.run_for(CYCLE)
        track = running.vehicle.path.leg_at(running.vehicle.front).edge.track
        passed += [track] * (passed[-1:] != [track])

    assert running.driver.has_arrived
    assert passed == tracks
    assert running.onboard.complaints == []
    assert [each.nid for each in seen if each.nid in (201, 203, 204, 222)] == [201, 203, 222]
    assert not [each for each in seen if each.nid == 16]
    assert [note for note in notes if note.severity in ("warning", "error")] == []
    assert [node.trains() for node in nodes] == [[], []]
