"""The keys of proof.yaml that `method: fkm` reads."""

from kbtool.schema.base import Model


class FkmRules(Model):
    """Every key is optional, so that an edition that extends another states only its differences."""
