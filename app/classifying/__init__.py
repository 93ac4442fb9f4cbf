"""From a draft to a result: checks the study, runs a pack over it, and gathers the findings."""
