"""The study: from a draft of text to checked columns of facts in SI."""
