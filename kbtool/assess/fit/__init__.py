"""Categories from fatigue tests."""
