"""What has happened, for people: as lines of text, as a sequence chart, or as a capture."""
