"""Sheets, keys, feedback and answer forms."""
