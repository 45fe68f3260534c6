"""Small catalogue folders, as a user would write them."""

from textwrap import dedent, indent

EDITION = 'format: 1\nid: own\ntitle: {en: Own}\nversion: "1.0.0"\ncite_as: ACME 7\nnormative: false\n'
# The first record starts on line 6.
TABLE = "format: 1\ntable: Table 1\ntitle: {en: Gussets}\nevidence: single-source\nrecords:\n"


def record(key, *rows, family="edge-gusset", **keys):
    """Its own keys are on its first line, and each row on a line of its own."""
    head = {"id": f'"{key}"', "detail": f"no. {key}", "title": "{en: A gusset}", "family": family} | keys
    pairs = ", ".join(f"{name}: {value}" for name, value in head.items() if value is not None)
    return f"- {{{pairs}, rows: [\n" + ",\n".join(f"    {{{row}}}" for row in rows) + "]}\n"


def write(folder, *records, edition="", gaps="", **rules):
    """The edition `own`, with one table of these records; `rules` are the files of rules/own/."""
    files = {"catalogue/own/edition.yaml": EDITION + edition}
    if records:
        files["catalogue/own/table.yaml"] = TABLE + indent("".join(records), "  ") + gaps
    for name, text in rules.items():
        place = "rules" if name in ("facts", "families") else "rules/own"
        files[f"{place}/{name}.yaml"] = "format: 1\n" + dedent(text)
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder
