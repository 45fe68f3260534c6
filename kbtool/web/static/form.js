// The fields for the facts. They are made once, so typing is never interrupted.

import * as address from "./address.js";
import { fill, h } from "./dom.js";
import { keypad, kind, listed, number, unit } from "./words.js";

function field(fact, context) {
  const id = `fact-${fact.id}`;
  const shared = { id, name: fact.id, "aria-describedby": `${id}-hint` };
  const change = (event) => context.change([[fact.id, event.target.value]], true);
  const control = fact.unit
    ? h("input", { ...shared, autocomplete: "off", spellcheck: "false", inputmode: keypad(fact), oninput: change })
    : h(
        "select",
        { ...shared, onchange: change },
        h("option", { value: "" }, "Not given"),
        Object.entries(fact.values).map(([value, words]) => h("option", { value }, words)),
      );
  const state = h("span", { class: "state" });
  const element = h(
    "div",
    { class: "field" },
    h("label", { for: id }, fact.title, " ", h("code", {}, fact.id)),
    h("span", { class: "control" }, control, fact.unit && h("span", { class: "unit" }, unit(fact))),
    h("span", { class: "hint", id: `${id}-hint` }, state, h("span", { class: "meaning" }, fact.description)),
  );
  return { fact, element, control, state };
}

function mark({ fact, element, control, state }, results) {
  const given = address.read(fact.id) !== null;
  const asking = results.filter((each) => each.missing.includes(fact.id)).map((each) => each.edition);
  const from = (key) => results.find((each) => Object.hasOwn(each[key], fact.id))?.[key][fact.id];
  const withTables = results.filter((each) => each.status !== "not_catalogued");
  const unused = withTables.length > 0 && withTables.every((each) => each.unused.includes(fact.id));
  if (fact.unit) control.placeholder = from("derived") === undefined ? "" : `= ${number(from("derived"))}`;
  else if (results.length) {
    fill(control.firstChild, from("assumed") ? `Assumed: ${kind(fact, from("assumed"))}` : "Not given");
  }
  fill(state, asking.length > 0 && `Needed by ${listed(asking)}. `, unused && "No answer uses it. ");
  element.classList.toggle("needed", asking.length > 0);
  element.classList.toggle("given", given);
}

export function form(context) {
  const named = address.facts().map(([name]) => name).filter((name) => context.facts.has(name));
  const names = [...new Set([...context.offered, ...named])];
  const fields = new Map(names.map((name) => [name, field(context.facts.get(name), context)]));
  const first = h("div");
  const others = h("div", {}, [...fields.values()].map((each) => each.element));
  const ontoggle = () => more.open || promote(address.facts().map(([name]) => name));
  const more = h("details", { class: "more", ontoggle }, h("summary", {}, "More facts"), others);
  const problem = h("p", { class: "error", role: "alert" });
  const clear = () => context.change([...address.facts().map(([name]) => [name, null]), ["sketch", null]]);
  const element = h(
    "form",
    { class: "panel", id: "facts", "aria-labelledby": "facts-title", onsubmit: (event) => event.preventDefault() },
    h(
      "div",
      { class: "bar" },
      h("h2", { id: "facts-title" }, "Your detail"),
      h("button", { type: "button", onclick: clear }, "Clear"),
    ),
    first,
    more,
    problem,
  );

  /** Bring fields out of the fold. They stay out, so that nothing jumps away. */
  function promote(wanted) {
    for (const each of wanted.map((name) => fields.get(name)?.element)) {
      if (each?.parentElement === others && !each.contains(document.activeElement)) first.append(each);
    }
    more.hidden = !others.children.length;
  }

  /** Make the fields show the address. */
  function sync() {
    for (const [name, { fact, control }] of fields) {
      const value = address.read(name) ?? "";
      if (!fact.unit && ![...control.options].some((option) => option.value === value)) {
        control.append(h("option", { value }, value));
      }
      control.value = value;
    }
    promote(address.facts().map(([name]) => name));
  }

  function update(results, error) {
    const words = error?.match(/\w+/g) ?? [];
    fill(problem, error);
    for (const [name, each] of fields) {
      mark(each, results);
      each.control.setAttribute("aria-invalid", words.includes(name) && address.read(name) !== null);
    }
    promote(results.flatMap((result) => result.missing));
  }

  /** Go to a fact's field; with no name, to the one at fault. */
  function focus(name) {
    (fields.get(name)?.control ?? element.querySelector("[aria-invalid=true]"))?.focus();
  }

  promote(context.family.facts);
  sync();
  return { element, sync, update, focus };
}
