// Calls to the server. Every rule is applied there.

/** The JSON at a path. A refusal is thrown with the server's own sentence. */
export async function get(path, pairs = [], signal = undefined) {
  const query = new URLSearchParams(pairs).toString();
  let response, body;
  try {
    response = await fetch(query ? `${path}?${query}` : path, { signal });
    body = await response.json();
  } catch {
    signal?.throwIfAborted();
    throw new Error(
      response
        ? `The server answered with status ${response.status}.`
        : "The server does not answer; is 'kbtool serve' still running?",
    );
  }
  signal?.throwIfAborted();
  if (!response.ok) throw new Error(body.detail);
  return body;
}

const kept = new Map();

/** The same, for what does not change while the server runs. */
export async function getOnce(path) {
  if (!kept.has(path)) kept.set(path, await get(path));
  return kept.get(path);
}

export const byId = (items) => new Map(items.map((item) => [item.id, item]));

/**
 * Work on which only the latest start counts: an earlier one is aborted, so a slow answer never replaces a newer.
 * `element` is busy until the work is done.
 */
export function latest(element, work, fail) {
  let controller, timer;
  const cancel = () => {
    controller?.abort();
    clearTimeout(timer);
  };
  /** Stop, and stay busy until the next start is done. */
  const hold = () => {
    cancel();
    element.setAttribute("aria-busy", "true");
  };
  const start = (delay = 0) => {
    hold();
    const { signal } = (controller = new AbortController());
    timer = setTimeout(async () => {
      try {
        await work(signal);
      } catch (error) {
        if (!signal.aborted) fail(error);
      }
      if (!signal.aborted) element.setAttribute("aria-busy", "false");
    }, delay);
  };
  return { start, cancel, hold };
}
