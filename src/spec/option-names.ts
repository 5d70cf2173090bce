/** A dash and one character, which may be two code units long. */
export function isShort(name: string): boolean {
  return name.length === 2 || (name.length === 3 && [...name].length === 2);
}

/** A name such as `-process`. */
export function isOneDashLong(name: string): boolean {
  return name[1] !== '-' && !isShort(name);
}

/** The short names that `-abc` stacks. */
export function lettersOf(stack: string): string[] {
  return [...stack.slice(1)].map((letter) => `-${letter}`);
}

/** `--no-cache` for `--cache`. */
export function negationOf(name: string): string {
  return `--no-${name.slice(2)}`;
}
