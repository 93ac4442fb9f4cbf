"""Records, their verification, reviews and margins."""
