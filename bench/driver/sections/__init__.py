"""The sections of the report. Each has NAMES, its rows, and report(), which measures them."""
