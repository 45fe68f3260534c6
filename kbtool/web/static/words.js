// How values are worded.

import { h } from "./dom.js";

export const NOT_NORMATIVE = "not normative";
const UNITS = { deg: "°", ratio: "" };

export const number = (value, digits = 4) => String(Number(value.toPrecision(digits)));
export const strength = (value) => String(Number(value.toFixed(2)));
export const cycles = (value) => Math.floor(value).toLocaleString("en");
export const symbol = (stress) => (stress === "shear" ? "ΔτC" : "ΔσC");
export const unit = (fact) => UNITS[fact.unit] ?? fact.unit;
/** A phone's keypad for decimals has no minus sign. */
export const keypad = (fact) => (fact.min < 0 ? "text" : "decimal");
export const condition = (text) => text.replaceAll("<=", "≤").replaceAll(">=", "≥").replaceAll("!=", "≠");
export const basis = (result) => (result.stress_basis === "nominal" ? "" : ` on ${result.stress_basis} stress`);
export const kind = (fact, value) => (Object.hasOwn(fact.values, value) ? fact.values[value] : value);

export const listed = (items, last = "and") =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");

export const badge = (normative) => (normative === false ? h("span", { class: "badge" }, NOT_NORMATIVE) : null);

/** An edition's id, with the line that it has in the charts. */
export const editionName = (edition) =>
  h("span", { class: `edition ${edition.series}` }, h("span", { class: "id" }, edition.id), " ", badge(edition.normative));
