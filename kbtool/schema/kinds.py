"""Which format a file has, by its place in a catalogue folder."""

from kbtool.schema.base import File
from kbtool.schema.curves import CurvesFile
from kbtool.schema.local_stress import LocalStressFile
from kbtool.schema.proof import ProofFile
from kbtool.schema.rules import ModifiersFile, RulingsFile
from kbtool.schema.statistics import StatisticsFile
from kbtool.schema.tables import EditionFile, TableFile
from kbtool.schema.vocabulary import FactsFile, FamiliesFile
from kbtool.schema.welds import WeldsFile

# rules/<name>.yaml
VOCABULARY: dict[str, type[File]] = {"facts": FactsFile, "families": FamiliesFile}
SHARED_DOCUMENTS: dict[str, type[File]] = {
    "statistics": StatisticsFile,
    "welds": WeldsFile,
    "local-stress": LocalStressFile,
}
# rules/<edition>/<name>.yaml
EDITION_DOCUMENTS: dict[str, type[File]] = {"curves": CurvesFile, "proof": ProofFile}
EDITION_RULES = dict[str, type[File]](modifiers=ModifiersFile, rulings=RulingsFile, **EDITION_DOCUMENTS)

# catalogue/<edition>/
CATALOGUE: dict[str, type[File]] = {"edition": EditionFile, "table": TableFile}

KINDS = VOCABULARY | SHARED_DOCUMENTS | EDITION_RULES | CATALOGUE


def kind_of(path: str) -> str | None:
    """The key of `KINDS` for a YAML file's path within its folder, or None if it is misplaced."""
    match path.rpartition(".")[0].split("/"):
        case ["rules", name] if name in VOCABULARY or name in SHARED_DOCUMENTS:
            return name
        case ["rules", _, name] if name in EDITION_RULES:
            return name
        case ["catalogue", _, name]:
            return "edition" if name == "edition" else "table"
    return None
