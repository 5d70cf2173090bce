// What the usage and the descriptions both get wrong in the same way.

/** `<files...>`, `<...files>` or `<files…>` without its dots. Those of `<a,b,...>` and `<a...b>` spell out one word. */
export function withoutInnerDots(placeholder: string): string | undefined {
  const [, before, name, after] = /^<(\.{2,3}|…)? ?([^<>,.…]*[^\s<>,.…]) ?(\.{2,3}|…)?>$/.exec(placeholder) ?? [];
  return before || after ? `<${name}>` : undefined;
}

/** What authors put in brackets beside a name. */
const remark =
  /^(deprecated|obsolete|legacy|experimental|unstable|beta|hidden|internal|required|mandatory|optional|default|repeatable|multiple)$/i;

export function isRemark(word: string): boolean {
  return remark.test(word);
}
