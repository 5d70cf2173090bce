/** What the rules are told of the text around their piece. */
interface Options {
  startRule: 'Pattern' | 'Names' | 'Brackets';
  /** The offset of the piece in the help text. */
  start: number;
  isGapAt(text: string, offset: number): boolean;
  tagOpenedBy(opening: string): string | undefined;
  fail(problem: string, offset: number): never;
}

export function parse(piece: string, options: Options): unknown;
