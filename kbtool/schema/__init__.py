"""The file formats, as frozen pydantic types. The published JSON Schemas come from these."""
