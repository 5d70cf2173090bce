// What a `${…}` does to a help text. Nothing is run, so its value is never known.

import { compile, type Spec, SpecError } from '../../index.js';
import { everyElementOf } from '../../spec/elements.js';
import { isNumeric } from '../../spec/tags.js';
import type { Element } from '../../spec/types.js';
import type { Span } from './tokens.js';
import { type Hole, replaced, type Value } from './value.js';

export type Shown = { kind: 'shown'; value: Omit<Value, 'holes'> } | { kind: 'hides'; hole: Hole };

/** A tag such as `[default: 1]`, with the holes in it. */
interface Tag extends Span {
  name: string;
  valueStart: number;
  holes: Hole[];
}

const tagPattern = /\[(default|type|range|choices|possible values|env|separator):\s*(?=([^\][]*))\2\]/gi;
const interfaceHeading = /usage\s*([:：]|$)|^\s*(\w[\w ]* )?(options|flags|(sub)?commands|arguments)\s*:?\s*$/i;
const proseHeading =
  /^\s*(\w+ )?(examples?|description|environment( variables)?|files|config(uration)?|notes?|see also|bugs|authors?|documentation|homepage)\s*(:|$)/i;
const optionEntry = /^\s*--?\w.* {2}\w/;
const markPattern = /hole(\d+)mark/g;
const markOf = (index: number) => `hole${index}mark`;

/** The text with its holes shown as they are written, or the first hole that may hold part of the interface. */
export function showHoles(value: Value): Shown {
  const { holes, text } = value;
  if (holes.length === 0) return { kind: 'shown', value };
  // Each hole becomes one plain word, and the library's own reader says where that word ends up.
  const marked = replaced(
    value,
    holes.map((hole, index) => ({ ...hole, text: markOf(index) })),
  ).text;
  const spec = specOf(marked.replace(tagPattern, (tag) => tag.match(markPattern)?.join(' ') ?? tag));
  const tags = tagsWithHoles(value);
  const hiding = new Set([
    ...holesIn(holes, spec ? namesIn(spec) : /usage/i.test(marked) ? '' : marked),
    ...holesIn(holes, linesThatMayBeEntries(marked).join('\n')),
    ...tags.flatMap((tag) => (tag.name === 'default' ? [] : tag.holes)),
    ...holes.filter(({ code }) => /(\\n|\n)[ \t]*--?[a-z]/i.test(code)),
  ]);
  const hole = holes.find((each) => hiding.has(each));
  if (hole) return { kind: 'hides', hole };

  // A default that is checked against a type would make the text faulty, and one with brackets would end early.
  const checked = spec ? everyElementOf(spec).filter(checksItsDefault) : [];
  const descriptions = checked.flatMap((element) => element.descriptions.map((each) => each.text));
  const unfit = new Set(spec ? holesIn(holes, descriptions.join('\n')) : holes);
  const asProse = tags
    .filter((tag) => tag.holes.some((each) => unfit.has(each) || each.code.includes(']')))
    .map((tag) => ({ ...tag, text: `Default: ${text.slice(tag.valueStart, tag.end - 1)}.` }));
  return { kind: 'shown', value: replaced(value, asProse) };
}

/** A faulty text gives nothing here: each subcommand reports the fault in its own way. */
function specOf(help: string): Spec | undefined {
  try {
    return compile(help).spec;
  } catch (error) {
    if (error instanceof SpecError) return undefined;
    throw error;
  }
}

function holesIn(holes: Hole[], marked: string): Hole[] {
  return [...marked.matchAll(markPattern)].flatMap(([, index]) => holes[Number(index)] ?? []);
}

/** All that a user can type. */
function namesIn(spec: Spec): string {
  const names = everyElementOf(spec).flatMap((element) =>
    element.type === 'option' ? [...element.names, element.form.placeholder] : element.key,
  );
  return [spec.program, ...names, ...spec.usage.map(({ text }) => text.replace(/ #.*/g, ''))].join('\n');
}

/** Outside the sections of prose, the lines that are only holes, or that have a hole where names stand. */
function linesThatMayBeEntries(marked: string): string[] {
  let isProse = true;
  /** How far a line must be indented to go on with the sentence or the description above it. */
  let textDepth = Infinity;
  return marked.split('\n').flatMap((line) => {
    // In small letters and with no colon, `config` is a command.
    if (proseHeading.test(line) && /[A-Z:]/.test(line)) isProse = true;
    else if (interfaceHeading.test(line) || optionEntry.test(line)) isProse = false;
    const depth = line.search(/\S/);
    if (isProse || depth < 0) textDepth = Infinity;
    if (isProse || depth < 0 || (depth >= textDepth && (textDepth > 0 || depth === 0))) return [];

    const [names = '', description] = line.trim().split(/ {2,}|\t+/);
    const isAllHoles = names.replace(markPattern, '').trim() === '';
    const isEntry = description !== undefined && depth > 0 && !/[.!?]$/.test(names);
    const isSentence = depth === 0 && /^\p{Lu}[^:]* [^:]*(:.+)?$/u.test(line) && !interfaceHeading.test(line);
    // A line that hangs a little may be a nested option, or the options of a command.
    textDepth = isEntry || names.startsWith('-') ? depth + 5 : isSentence ? 0 : Infinity;
    return isAllHoles || isEntry ? names : [];
  });
}

function tagsWithHoles({ text, holes }: Value): Tag[] {
  // Brackets in a hole's code are no part of a tag.
  const characters = text.split('');
  for (const { start, end } of holes) characters.fill('x', start, end);
  const holeAt = new Map(holes.map((hole) => [hole.start, hole]));
  return [...characters.join('').matchAll(tagPattern)]
    .map(({ 0: whole, 1: name = '', 2: content = '', index: start }) => ({
      name: name.toLowerCase(),
      start,
      valueStart: start + whole.length - 1 - content.length,
      end: start + whole.length,
      holes: Array.from(whole, (_, at) => holeAt.get(start + at) ?? []).flat(),
    }))
    .filter((tag) => tag.holes.length > 0);
}

function checksItsDefault(element: Element): boolean {
  if (isNumeric(element.tags) || element.tags.choices) return true;
  return element.type === 'option' && (element.negatable || element.form.kind === 'tuple');
}
