"""Properties of substances and mixtures, each with its origin."""
