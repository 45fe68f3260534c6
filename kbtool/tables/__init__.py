"""The one reader and writer of users' CSV, text and Excel tables. It knows nothing of the catalogue."""
