"""One module for each procedure. A procedure owns its state and its timers."""
