"""S-N curves."""
