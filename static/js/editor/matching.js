/** Narrows a list to what has been typed: by code, or by the beginnings of a name's words. */

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {string} text */
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * The items that match, best first.
 * @template {{code?: string, label: string, isLikely?: boolean}} T
 * @param {T[]} items
 * @param {string} typed
 */
export function matching(items, typed) {
  const query = folded(typed).trim();
  const wanted = wordsOf(query);
  /** @param {T} item */
  const rank = (item) => {
    const [code, label] = [folded(item.code ?? ""), folded(item.label)];
    const likelihood = item.isLikely ? 0 : 10;
    if (!query) return likelihood;
    if (code === query) return 0;
    if (label === query) return 1 + likelihood;
    if (label.startsWith(query)) return 2 + likelihood;
    if (code.startsWith(query)) return 3 + likelihood;
    const words = wordsOf(label);
    const hasAll = wanted.every((start) => words.some((word) => word.startsWith(start)));
    return wanted.length && hasAll ? 4 + likelihood : -1;
  };
  return items
    .map((item) => ({ item, rank: rank(item) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
