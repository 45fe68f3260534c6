// Building elements. Text always goes in as text nodes, so nothing that a catalogue or an address holds is markup.

const present = (value) => value !== null && value !== undefined && value !== false;

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value);
    else if (present(value)) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(present));
  return element;
}

export const h = (tag, attributes = {}, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Like fill, but an element with the same data-key as before keeps its focus, its text and its fold. */
export function refill(element, ...children) {
  const keyed = () => [...element.querySelectorAll("[data-key]")];
  const before = new Map(keyed().map((each) => [each.dataset.key, each]));
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  const keys = [];
  for (let at = focused; at && at !== element; at = at.parentElement) keys.push(at.dataset.key);
  fill(element, children);
  const after = new Map(keyed().map((each) => [each.dataset.key, each]));
  for (const [key, each] of after) {
    if (before.has(key) && each.matches("details")) each.open = before.get(key).open;
    if (before.has(key) && each.matches("input")) each.value = before.get(key).value;
  }
  const heir = after.get(keys.find((key) => after.has(key)));
  (heir?.matches("details") ? heir.firstChild : heir)?.focus({ preventScroll: true });
}

export const fold = (key, title, ...children) =>
  h("details", { "data-key": key }, h("summary", {}, title), children);

export const list = (items) => h("ul", {}, items.map((item) => h("li", {}, item)));

export function table(head, rows) {
  const top = h("tr", {}, head.map((cell) => h("th", { scope: "col" }, cell)));
  const body = rows.map((row) => h("tr", {}, row.map((cell) => h("td", {}, cell))));
  return h("div", { class: "table" }, h("table", {}, h("thead", {}, top), h("tbody", {}, body)));
}

/** An image element runs no script and loads nothing, whatever the SVG holds. */
export function sketch(name, alt = "") {
  const missing = () => h("span", { class: "sketch missing" }, "No sketch");
  if (!name) return missing();
  const onerror = (event) => event.target.replaceWith(missing());
  return h("img", { class: "sketch", alt, onerror, src: `sketches/${encodeURIComponent(name)}.svg` });
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Browsers give no clipboard object to a page from another machine.
    const write = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", write);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", write);
    return copied;
  }
}

export function copyButton(label, text, key) {
  const button = h("button", { type: "button", "aria-live": "polite", "data-key": key }, label);
  button.addEventListener("click", async () => {
    button.textContent = (await copy(text())) ? "Copied" : "Copying is blocked";
  });
  for (const type of ["blur", "pointerleave"]) button.addEventListener(type, () => fill(button, label));
  return button;
}
