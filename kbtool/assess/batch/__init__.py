"""Weld lists."""
