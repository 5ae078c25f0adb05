"""The adaptation layer (Subset-098 6): packets on one or two TCP links."""
