"""The JSON that commands and routes return: one module each, whose `Result` is the whole document."""
