"""Records: the sealed JSON file of a classification that an auditor can verify."""
