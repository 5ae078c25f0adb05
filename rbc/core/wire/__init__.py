"""The edge at which typed values become raw wire values, and back."""
