"""Reads studies into columns of facts in SI."""
