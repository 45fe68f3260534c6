// The page's whole state is its address: these names, and the facts beside them.

const OWN = ["q", "family", "record", "sketch", "along", "range"];

const current = () => [...new URLSearchParams(location.search)].filter(([, value]) => value.trim());

export const read = (name) => current().find(([key]) => key === name)?.[1] ?? null;

/** The facts as pairs, unchecked: the server says what is wrong with them. */
export const facts = () => current().filter(([name]) => !OWN.includes(name));

export function link(pairs) {
  const query = new URLSearchParams(pairs).toString().replaceAll("%3A", ":");
  return query ? `?${query}` : "./";
}

/** Set some names, or drop those whose value is empty. `step` makes it a step that Back undoes. */
export function write(changes, step = false) {
  const query = new URLSearchParams(current());
  for (const [name, value] of changes) {
    if (value?.trim()) query.set(name, value.trim());
    else query.delete(name);
  }
  history[step ? "pushState" : "replaceState"](null, "", link(query));
}
