"""Coverage-guided fuzzing with atheris: `python -m tests.fuzz.run [--seconds N] [TARGET ...]`.

The targets run one after another, each in a process of its own. A target's corpus grows in
build/fuzz/TARGET, and the first input to fail in each place is kept beside that folder.
"""

import argparse
import hashlib
import multiprocessing
import os
import random
import sys
import time
import traceback
from pathlib import Path

import atheris

with atheris.instrument_imports(
    include=["euroradio", "handover", "ixl_adapter", "rbc"], enable_loader_override=False
):
    from tests.fuzz.target import remove_scratch
    from tests.fuzz.targets import TARGETS

FOLDER = Path("build/fuzz")
SLOW = 5  # seconds of CPU for one input
HUNG = 300  # seconds on the clock, at which libFuzzer gives up


class Campaign:
    def __init__(self, name, seconds):
        self.name, self.target, self.seconds = name, TARGETS[name], seconds
        self.inputs, self.findings = 0, set()

    def run(self):
        corpus = FOLDER / self.name
        corpus.mkdir(parents=True, exist_ok=True)
        for seed in self.target.seeds():
            (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
        options = [
            f"-max_len={8000 + max(map(len, self.target.seeds()))}",
            f"-timeout={HUNG}",
            f"-artifact_prefix={corpus}-",
            "-verbosity=0",
        ]
        atheris.Setup([self.name, str(corpus), *options], self.attempt, custom_mutator=self.mutate)
        atheris.Fuzz()

    def mutate(self, data, most, seed):
        rng = random.Random(seed)
        if rng.random() < 0.4:
            return atheris.Mutate(data, most)
        return self.target.edited(data, rng)[:most]

    def attempt(self, data):
        self.inputs, start = self.inputs + 1, time.process_time()
        try:
            self.target.run(data)
            assert time.process_time() - start < SLOW, "too slow"
        except Exception as error:
            self.keep(data, error)
        if time.process_time() > self.seconds:
            print(f"{self.name}: {self.inputs} inputs, {len(self.findings)} findings", flush=True)
            remove_scratch()
            os._exit(bool(self.findings))  # libFuzzer cannot be asked to stop

    def keep(self, data, error):
        place = type(error), *traceback.extract_tb(error.__traceback__)[-1][:2]
        if place not in self.findings:
            self.findings.add(place)
            kept = FOLDER / f"{self.name}-finding-{hashlib.sha1(data).hexdigest()[:8]}"
            kept.write_bytes(data)
            print(f"{kept}\n{traceback.format_exc(limit=-6)}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=float, default=60, help="of CPU, for each target")
    arguments = parser.parse_args()
    if unknown := set(arguments.targets) - set(TARGETS):
        parser.error(f"there is no target {min(unknown)}")
    failed = False
    for name in arguments.targets or TARGETS:
        # Forked, because instrumenting the imports takes a quarter of a minute.
        campaign = Campaign(name, arguments.seconds)
        process = multiprocessing.get_context("fork").Process(target=campaign.run)
        process.start()
        process.join()
        failed |= process.exitcode != 0
    return failed


if __name__ == "__main__":
    sys.exit(main())
