"""Holds classifications against each other, and finds why they differ."""
