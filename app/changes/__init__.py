"""Differences between classifications: across standards, revisions and changes of rules."""
