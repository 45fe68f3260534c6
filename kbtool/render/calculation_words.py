"""The words of a calculation that the terminal view and the report share."""

from collections.abc import Mapping

from kbtool.assess.calculation import Calculation, Detail, Step, num, ratio

VERDICTS = {"passed": "PASSED", "failed": "FAILED", "incomplete": "NOT PASSED"}


def result(step: Step) -> str:
    """A step's result with its unit; for a check also its limit, with digits enough to tell them apart."""
    unit = f" {step.unit}" if step.unit else ""
    if step.limit is None:
        return f"{num(step.result)}{unit}"
    digits = 4
    while not step.passed and digits < 15 and num(step.result, digits) == num(step.limit, digits):
        digits += 1
    return f"{num(step.result, digits)}{unit} {'≤' if step.passed else '>'} {num(step.limit, digits)}{unit}"


def equation(step: Step) -> list[str]:
    """The sides of a step's equation, from its symbol to its result."""
    return [*dict.fromkeys(side for side in (step.symbol, step.formula, step.numbers) if side), result(step)]


def clause(calculation: Calculation, step: Step) -> str:
    """A step's clause, without the name of the document that the whole calculation follows."""
    return step.clause.replace(f"{calculation.standard}, ", "")


def cell(value: float | str | None) -> str:
    """One entry of a table."""
    return "–" if value is None else value if isinstance(value, str) else num(value)


def verdict(calculation: Calculation) -> str:
    """The sentence that follows the verdict's word."""
    text = f"utilisation {ratio(calculation.utilisation)}"
    count = len(calculation.unchecked)
    if calculation.verdict == "incomplete":
        return f"{text}, but {'a crack site is' if count == 1 else f'{count} crack sites are'} unchecked"
    if calculation.failed and calculation.utilisation <= 1:
        return f"{text}, but another check does not hold"
    return text


def category(detail: Detail) -> str:
    """The category, and the strength where that is another number."""
    same = detail.category.removesuffix("*") == num(detail.strength)
    return f"category {detail.category}" + ("" if same else f", {detail.symbol} = {num(detail.strength)} MPa")


def facts(values: Mapping[str, float | str]) -> str:
    """Facts as a look-up takes them."""
    return ", ".join(
        f"{name} = {value if isinstance(value, str) else f'{value:.5g}'}" for name, value in values.items()
    )
