"""The JSON that `kbtool serve` prints once its port is open."""

from kbtool.schema.base import Model


class Result(Model):
    """Where the server listens."""

    url: str
