// What an answer still depends on. The first question is answered in place; the others lead to their fields.

import { h } from "./dom.js";
import { keypad, unit } from "./words.js";

function choices(fact, context) {
  const choice = ([value, words]) =>
    h("button", { type: "button", onclick: () => context.change([[fact.id, value]]) }, words);
  return h("div", { class: "choices screen-only" }, Object.entries(fact.values).map(choice));
}

/** It takes effect on Enter: the question goes away with its answer, and would do so at the first digit. */
function entry(fact, context, key) {
  const input = h("input", { autocomplete: "off", inputmode: keypad(fact), "aria-label": `Answer: ${fact.title}`, "data-key": key });
  const onsubmit = (event) => {
    event.preventDefault();
    if (input.value.trim()) context.change([[fact.id, input.value]]);
  };
  const control = h("span", { class: "control" }, input, h("span", { class: "unit" }, unit(fact)));
  return h("form", { class: "choices screen-only", onsubmit }, control, h("button", {}, "Set"));
}

export function questions(result, context) {
  const [first, ...others] = result.missing.map((name) => context.facts.get(name));
  if (!first) return null;
  const later = (fact, index) => [
    index ? ", " : " ",
    h("button", { type: "button", class: "plain", onclick: () => context.focus(fact.id) }, fact.title),
  ];
  return h(
    "section",
    { class: "questions" },
    h("h3", {}, others.length ? "Open questions" : "Open question"),
    h("p", {}, h("strong", {}, first.title), " ", h("code", {}, first.id), ` ${first.description}`),
    first.unit ? entry(first, context, `ask ${result.edition} ${first.id}`) : choices(first, context),
    others.length > 0 && h("p", {}, "It may also depend on:", others.map(later)),
  );
}
