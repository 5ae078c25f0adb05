"""The long soak: `make soak`, or `python -m tests.soak --hours 24 --seed 1`."""

import argparse
import sys
import time

import structlog

from tests.soak.run import Soak, memory

MOST_GROWTH = 0.02


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.soak")
    parser.add_argument("--hours", type=float, default=24, help="of virtual time")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    structlog.configure(wrapper_class=structlog.make_filtering_bound_logger("critical"))
    samples, shown = [], []

    def show_problems(outcome):
        for problem in outcome.problems[len(shown) :]:
            shown.append(problem)
            print(problem, file=sys.stderr, flush=True)

    def after_round(outcome):
        show_problems(outcome)
        if outcome.seconds >= 3600 * (len(samples) + 1):
            samples.append(memory())
            row = outcome.seconds / 3600, outcome.handovers, outcome.faults.total(), *samples[-1]
            print("{:5.1f} {:9} {:6} {:8} {:8}".format(*row), flush=True)

    print(f"Seed {arguments.seed}\nhours handovers faults  objects   blocks", flush=True)
    outcome = Soak(arguments.seed).run(arguments.hours * 3600, after_round)
    # The first third fills the caches. What is in flight varies, so the lowest of each counts.
    if third := len(samples) // 3:
        blocks = [each[1] for each in samples]
        growth = min(blocks[-third:]) / min(blocks[third:-third]) - 1
        print(f"Memory: {growth:+.2%} from the second third to the last")
        if growth > MOST_GROWTH:
            outcome.problems.append("memory does not stay flat")
    show_problems(outcome)
    print(f"{outcome.journeys} journeys, {outcome.handovers} handovers")
    print(f"{outcome.authorities_checked} authorities checked")
    for title, counts in ("Faults", outcome.faults), ("Wraps", outcome.wraps):
        print(f"{title}: " + ", ".join(f"{name} {count}" for name, count in counts.items()))
    print(f"{outcome.seconds / 3600:.1f} hours in {time.process_time():.0f} s of CPU")
    print(f"{len(outcome.problems)} problems")
    return int(bool(outcome.problems))


if __name__ == "__main__":
    sys.exit(main())
