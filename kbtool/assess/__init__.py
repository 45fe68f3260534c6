"""What consumes a category: curves, counting, damage, proofs and test statistics."""
