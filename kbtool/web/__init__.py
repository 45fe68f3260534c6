"""The HTTP API and the page: a thin door onto the public API."""
