// What the grammar returns. `at` and `end` are offsets into the source's plain text.

export interface HelpSyntax {
  program: string;
  /** One for each pattern, from the program's name on. */
  usage: GroupItem[];
  /** Every word of the usage that is no option. */
  words: Set<string>;
  lines: Line[];
}

interface Node<Kind> {
  kind: Kind;
  /** As written, without the dots that may follow it. */
  text: string;
  at: number;
  end: number;
  dots?: boolean;
}

export interface WordItem extends Node<'word'> {
  /** It stands for itself even in capitals, as the members of `{A,B}` do. */
  isLiteral?: boolean;
}

export interface OptionItem extends Node<'name'> {
  /** What is attached to the name. Its own `value` is the word or the list in it. */
  value?: (ValuePart & { value: Item | null }) | null;
}

/** In any kind of brackets. */
export interface GroupItem extends Node<'group'> {
  parts: Item[];
}

interface AlternativesItem extends Node<'choice' | 'some'> {
  parts: Item[][];
}

export type Item = WordItem | OptionItem | GroupItem | AlternativesItem;

interface LineNode<Kind> extends Node<Kind> {
  /** The column of the first character, from 0. */
  depth: number;
  /** The heading that it is, or that stands before the option on it. */
  title?: string;
  gap?: string | null;
}

export interface OptionLine extends LineNode<'option'> {
  parts: [NamePart, ...Part[]];
  textAt: number;
}

export interface HeadingLine extends LineNode<'heading'> {
  title: string;
}

export interface TextLine extends LineNode<'text'> {
  /** The first word, without brackets or dots. */
  term: string | null;
  textAt: number;
}

export type ContentLine = OptionLine | HeadingLine | TextLine;
export type Line = ContentLine | { kind: 'blank' } | { kind: 'usage'; depth: number };

export interface NamePart extends Node<'name'> {
  value: ValuePart | null;
}

/** An optional one is in square brackets. */
export interface ValuePart extends Node<'value' | 'optional'> {
  /** The members of `{a,b}` or `(a|b)`. */
  parts?: string[] | null;
}

export type Part = NamePart | ValuePart;

export interface TagSyntax {
  name: 'default' | 'type' | 'range' | 'choices' | 'env' | 'repeatable';
  value: string;
  at: number;
}
