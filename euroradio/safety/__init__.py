"""The safety layer (Subset-037 7): who the peer is, and that its messages are intact."""
