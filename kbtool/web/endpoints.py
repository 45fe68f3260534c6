"""The endpoints under /api: what each takes, and the call that answers it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from kbtool.api import KnowledgeBase
from kbtool.assess.curves.options import read_cycles, side_by_side
from kbtool.engine.sweep import sweep as find_steps
from kbtool.errors import KbError
from kbtool.model.units import parse_number
from kbtool.web.query import Parameter, Query

MAX_HITS = 500

Answer = Callable[[KnowledgeBase, Query], object]


class Endpoint(NamedTuple):
    """Named as its function and as the module of its result's model."""

    answer: Answer
    parameters: dict[str, Parameter]
    takes_facts: bool
    # The parameters that may follow the name in the path. There, `record` may be a family where one fits.
    path: tuple[str, ...]


ENDPOINTS: dict[str, Endpoint] = {}


def _endpoint(
    *, takes_facts: bool = False, path: tuple[str, ...] = (), **parameters: Parameter
) -> Callable[[Answer], Answer]:
    def register(answer: Answer) -> Answer:
        ENDPOINTS[answer.__name__] = Endpoint(answer, parameters, takes_facts, path)
        return answer

    return register


_FAMILY = Parameter("A family's id.", "longitudinal-attachment")
_RECORD = Parameter("A record's id, in place of a family.")
_EDITIONS = Parameter("Only this edition; all if left out.", repeatable=True)


def _detail(query: Query) -> str | None:
    if query.get("family") and query.get("record"):
        raise KbError("Both a family and a record are given; leave one out.")
    return query.get("family") or query.get("record")


def _target(query: Query) -> str:
    if (target := _detail(query)) is None:
        raise KbError("Name a family or a record, as in family=cover-plate or record=ec3-2005:8.4.1.")
    return target


def _check_edition(kb: KnowledgeBase, target: str | None, edition: object) -> None:
    if not edition and target in kb._engine.base.families:
        raise KbError("A family needs an edition, such as edition=ec3-2005; /api/compare answers for all.")


@_endpoint(
    q=Parameter("An English or German name, or a number.", "stiffener", required=True, alias="text"),
    limit=Parameter(f"The most matches to list, up to {MAX_HITS}; 20 if left out.", type="integer"),
)
def search(kb: KnowledgeBase, query: Query) -> object:
    """Find records and families by name or number, the best first."""
    return kb.search(query["q"], limit=query.count("limit", 20, MAX_HITS))


@_endpoint(path=("record",), record=Parameter("A record's id.", "ec3-2005:8.4.1", required=True))
def show(kb: KnowledgeBase, query: Query) -> object:
    """A record with its rows, requirements, rulings and evidence."""
    return kb.show(query["record"])


@_endpoint(
    takes_facts=True,
    path=("record",),
    family=_FAMILY,
    record=_RECORD,
    edition=Parameter("The edition, for a family.", "ec3-2005"),
)
def classify(kb: KnowledgeBase, query: Query) -> object:
    """A detail's category in one edition, or what it depends on."""
    _check_edition(kb, _target(query), query.get("edition"))
    return kb.classify(_target(query), query.get("edition"), **query.facts).to_dict()


@_endpoint(takes_facts=True, path=("family",), family=_FAMILY._replace(required=True), edition=_EDITIONS)
def compare(kb: KnowledgeBase, query: Query) -> object:
    """A detail's category in every edition."""
    return kb.compare(query["family"], query.every("edition"), **query.facts).to_dict()


@_endpoint(
    takes_facts=True,
    path=("before", "after"),
    before=Parameter("An edition's id.", "ec3-2005", required=True),
    after=Parameter("An edition's id.", "fkm-iiw", required=True),
    family=_FAMILY._replace(description="Only this family. All families take some seconds."),
)
def diff(kb: KnowledgeBase, query: Query) -> object:
    """The regions in which two editions give different categories."""
    if "@" in query["before"] + query["after"]:
        raise KbError("The server reads no path; name two editions, or run 'kbtool diff' for EDITION@PATH.")
    return kb.diff(query["before"], query["after"], query.get("family"), **query.facts)


@_endpoint(
    takes_facts=True,
    path=("record",),
    edition=Parameter("An edition. Repeat it for several curves.", "ec3-2005", repeatable=True),
    category=Parameter("Such as 71, 36* or F3. One for all curves, or one each.", "71", repeatable=True),
    curve=Parameter("Another curve than the ordinary one. One for all, or one each.", repeatable=True),
    family=Parameter("A family's id, with its facts, in place of a category."),
    record=Parameter("A record's id, with its facts, in place of a category."),
    shear=Parameter("The curve for shear stress.", type="boolean"),
    gamma_mf=Parameter("The partial factor on the strength; 1 if left out."),
    range=Parameter("Give the endurance at this stress range in MPa."),
    cycles=Parameter("Give the strength at this number of cycles."),
    single_slope=Parameter("One line, with no limit and no cut-off.", type="boolean"),
)
def curve(kb: KnowledgeBase, query: Query) -> object:
    """The S-N curve of a category or a detail: its limits, and a life or a strength on it."""
    _check_edition(kb, _detail(query), query.get("edition"))
    options: dict[str, Any] = {name: query.flag(name) for name in ("shear", "single_slope")}
    options |= {"detail": _detail(query), "gamma_mf": query.get("gamma_mf") or 1} | query.facts
    at_range = parse_number("range", query["range"], "MPa") if query.get("range") else None
    at_cycles = read_cycles("cycles", query["cycles"]) if query.get("cycles") else None
    chosen = side_by_side("", **{name: query.every(name) for name in ("edition", "category", "curve")})
    documents = [
        kb.curve(edition, category, curve=name, **options).to_dict(at_range, at_cycles)
        for edition, category, name in chosen
    ]
    return documents[0] if len(documents) == 1 else {"results": documents}


@_endpoint(
    takes_facts=True,
    path=("record",),
    family=_FAMILY,
    record=_RECORD,
    along=Parameter("The fact that varies: a dimension or a ratio.", "length", required=True),
    edition=_EDITIONS,
    start=Parameter("Where it starts; if left out, at the least that the fact can be."),
    stop=Parameter("Where it stops; if left out, a little past the last edge."),
)
def sweep(kb: KnowledgeBase, query: Query) -> object:
    """The steps of the category in each edition as one dimension varies."""
    ends = query.get("start"), query.get("stop")
    return find_steps(kb._engine, _target(query), query["along"], query.every("edition"), query.facts, *ends)


@_endpoint()
def editions(kb: KnowledgeBase, query: Query) -> object:
    """The codes and proposals."""
    return kb.editions()


@_endpoint()
def families(kb: KnowledgeBase, query: Query) -> object:
    """The kinds of detail that the editions share."""
    return kb.families()


@_endpoint(path=("family",), family=Parameter("Only the facts that this family's rules use."))
def facts(kb: KnowledgeBase, query: Query) -> object:
    """The dimensions and kinds that describe a detail."""
    return kb.facts(query.get("family"))
