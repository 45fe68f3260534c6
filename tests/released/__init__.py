"""What has been released, and must go on working. `python -m tests.released` records what is new."""
