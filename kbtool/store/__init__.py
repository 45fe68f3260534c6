"""From YAML files to the compiled catalogue, with file and line in every error."""
