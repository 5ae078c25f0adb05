"""The safe application intermediate sub-layer (Subset-098 5.4): order and age."""
