// A record's rows, as the table prints them.

import { h, list, table } from "./dom.js";
import { condition } from "./words.js";

export function recordRows(record) {
  const columns = record.rows.some((row) => row.column);
  const rows = record.rows.map((row) => [
    row.category,
    ...(columns ? [row.column] : []),
    [condition(row.when ?? "always"), row.refers_to && ` (as ${row.refers_to})`],
  ]);
  return h(
    "section",
    { class: "panel", id: "rows" },
    h("h2", {}, "The record's rows, before modifiers"),
    record.when && h("p", {}, `It is for ${condition(record.when)}.`),
    table(["Category", ...(columns ? ["Column"] : []), "Where"], rows),
    record.no_value.length > 0 && [h("h3", {}, "No value for"), list(record.no_value.map(condition))],
    record.basis && h("p", { class: "quiet" }, `What the transcription rests on: ${record.basis}`),
  );
}
