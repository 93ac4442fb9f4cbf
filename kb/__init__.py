"""The domain: vocabulary of facts, units, study readers, substances and physics."""
