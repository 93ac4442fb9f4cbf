"""The knowledge base: vocabulary, physics, substances, the study and its readers, and site geometry."""
