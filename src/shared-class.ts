/**
 * Makes `instanceof` hold across copies of synopt, such as its ES module and its CommonJS file.
 * A subclass keeps the usual test.
 */
export function shareAcrossCopies(type: { prototype: object }, name: string): void {
  const mark = Symbol.for(`synopt.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && mark in value;
    },
  });
}
