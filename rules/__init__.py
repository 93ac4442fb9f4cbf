"""Rule packs: YAML only, a folder per standard and edition."""
