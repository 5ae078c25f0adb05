"""The benchmark: `rbc serve` under load, held against a bare server in the same run."""
