// A usage pattern in the few forms that a railroad diagram has.

import { groupBy } from '../../collections.js';
import { negationOf } from '../../spec/option-names.js';
import { elementAt, type Scope, scopesOf } from '../../spec/scope.js';
import { isBranch, leavesOf } from '../../spec/tree.js';
import type { Leaf, OptionSpec, Pattern, Shortcut, Spec, UsageLine } from '../../spec/types.js';
import { oneOf } from '../../text/prose.js';

export type Role = 'program' | 'command' | 'value' | 'option';

export interface Box {
  readonly kind: 'box';
  readonly role: Role;
  readonly label: string;
  /** What the label leaves out. */
  readonly tooltip?: string;
  /** The place in the pattern that it shows, and the keys that it stands for there. */
  readonly source?: { readonly leaf: Leaf | Shortcut; readonly keys: readonly string[] };
}

export type Track =
  | Box
  | { readonly kind: 'sequence'; readonly parts: readonly Track[] }
  | { readonly kind: 'choice'; readonly branches: readonly Track[] }
  | { readonly kind: 'loop'; readonly body: Track; readonly caption?: string }
  | { readonly kind: 'frame'; readonly body: Track; readonly caption: string };

export interface LineTrack {
  readonly line: UsageLine;
  readonly track: Track;
}

/** What a pattern's keys mean on its line. */
interface Context {
  readonly elements: Scope['elements'];
  /** A shortcut for more options than this is drawn as one box. */
  mostSpeltOut(shortcut: Shortcut): number;
}

/** Those of the usage lines that are not hidden. */
export function tracksOf(spec: Spec): LineTrack[] {
  const scopes = scopesOf(spec);
  const lines = spec.usage.filter(({ hidden }) => !hidden);
  const shortcuts = lines.flatMap(({ pattern }) => leavesOf(pattern)).filter((leaf) => leaf.type === 'shortcut');
  const bySection = groupBy(shortcuts, ({ section }) => section);
  // Options that several lines share would fill the picture with the same boxes.
  const mostSpeltOut = ({ section }: Shortcut) => (bySection.get(section)?.length === 1 ? 8 : 2);
  return lines.flatMap((line) => {
    const track = trackOf(line.pattern, { elements: scopes(line.scope).elements, mostSpeltOut });
    return track ? { line, track: sequence([{ kind: 'box', role: 'program', label: spec.program }, track]) } : [];
  });
}

/** Gives undefined for what cannot be typed without something hidden. */
function trackOf(node: Pattern, context: Context): Track | undefined {
  if (node.type === 'shortcut') return shortcutTrack(node, context);
  if (!isBranch(node)) return leafBox(node, context);
  const tracks = node.children.flatMap((child) => trackOf(child, context) ?? []);
  const isWhole = tracks.length === node.children.length;
  switch (node.type) {
    case 'sequence':
      return isWhole ? sequence(tracks) : undefined;
    case 'repeat':
      return isWhole ? loop(sequence(tracks)) : undefined;
    case 'optional':
      return sequence(tracks.map(optional));
    case 'choice':
      return tracks.length > 0 ? choice(tracks) : undefined;
    case 'some':
      return tracks.length > 0 ? someOf(tracks) : undefined;
  }
}

function leafBox(leaf: Leaf, { elements }: Context): Box | undefined {
  const element = elementAt({ elements }, leaf);
  if (element?.tags.hidden) return undefined;
  if (element?.type === 'option') return optionBox(leaf, element);
  const role = leaf.type === 'command' ? 'command' : 'value';
  const label = [leaf.key, ...(leaf.aliases ?? [])].join(', ');
  return { kind: 'box', role, label, source: { leaf, keys: [leaf.key] } };
}

function shortcutTrack(leaf: Shortcut, { elements, mostSpeltOut }: Context): Track {
  const options = leaf.keys.flatMap((key) => {
    const element = elements.get(key);
    return element?.type === 'option' && !element.tags.hidden ? element : [];
  });
  if (options.length <= mostSpeltOut(leaf)) {
    const boxes = options.map((option) =>
      option.repeatable ? loop(optionBox(leaf, option)) : optionBox(leaf, option),
    );
    return sequence(boxes.map(optional));
  }
  const keys = options.map(({ key }) => key);
  const label = leaf.section ?? 'options';
  return optional({ kind: 'box', role: 'option', label, tooltip: oneOf(keys, 30), source: { leaf, keys } });
}

function optionBox(leaf: Leaf | Shortcut, option: OptionSpec): Box {
  const label = namesOf(option) + valueLabel(leaf, option);
  return { kind: 'box', role: 'option', label, source: { leaf, keys: [option.key] } };
}

/** `--cache` and `--no-cache` are written as one. */
function namesOf({ names }: OptionSpec): string {
  const paired = names.filter((name) => name.startsWith('--') && names.includes(negationOf(name)));
  const negations = paired.map(negationOf);
  const positive = names.filter((name) => !negations.includes(name));
  return positive.map((name) => (paired.includes(name) ? `--[no-]${name.slice(2)}` : name)).join(', ');
}

function valueLabel(leaf: Leaf | Shortcut, { form }: OptionSpec): string {
  if (leaf.type === 'option' && leaf.pins) {
    const pins = leaf.pins.length > 1 ? `(${leaf.pins.join('|')})` : leaf.pins.join('');
    return leaf.mayBeBare ? `[=${pins}]` : `=${pins}`;
  }
  if (form.kind === 'flag') return '';
  if (form.kind === 'attached') return form.placeholder;
  return ` ${form.placeholder}${form.kind === 'rest' && !form.placeholder.includes('...') ? '...' : ''}`;
}

/** Whether a rail runs through it that meets no box. */
export function canBeSkipped(track: Track): boolean {
  if (track.kind === 'box') return false;
  if (track.kind === 'sequence') return track.parts.every(canBeSkipped);
  return track.kind === 'choice' ? track.branches.some(canBeSkipped) : canBeSkipped(track.body);
}

function isEmpty(track: Track): boolean {
  return track.kind === 'sequence' && track.parts.length === 0;
}

function withoutBypass(branches: readonly Track[]): Track[] {
  return branches.filter((branch) => !isEmpty(branch));
}

function sequence(tracks: Track[]): Track {
  const parts = tracks.flatMap((track) => (track.kind === 'sequence' ? track.parts : track));
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sequence', parts };
}

/** The empty branch comes first, so that the straight rail holds only what is required. */
function choice(tracks: Track[]): Track {
  const all = tracks.flatMap((track) => (track.kind === 'choice' ? track.branches : track));
  const filled = withoutTwins(withoutBypass(all));
  const branches = all.some(isEmpty) && !filled.some(canBeSkipped) ? [sequence([]), ...filled] : filled;
  return branches.length === 1 && branches[0] ? branches[0] : { kind: 'choice', branches };
}

/** `-h | --help` names one option twice. */
function withoutTwins(branches: Track[]): Track[] {
  const labels = new Set<string>();
  return branches.filter((branch) => {
    if (branch.kind !== 'box' || branch.source?.leaf.type !== 'option') return true;
    const isNew = !labels.has(branch.label);
    labels.add(branch.label);
    return isNew;
  });
}

/** `a || b`. A choice among its branches is framed, or its own branches would look like more of them. */
function someOf(tracks: Track[]): Track {
  if (tracks.length === 1) return sequence(tracks);
  const hasRivals = (track: Track) => track.kind === 'choice' && withoutBypass(track.branches).length > 1;
  const branches = tracks.map((body): Track => (hasRivals(body) ? { kind: 'frame', body, caption: 'one of' } : body));
  return { kind: 'loop', body: { kind: 'choice', branches }, caption: 'each at most once' };
}

function optional(track: Track): Track {
  return choice([sequence([]), track]);
}

/** `[a]...` is drawn as `[a...]`, so that no loop runs round an empty rail. */
function loop(body: Track): Track {
  if (body.kind === 'choice' && body.branches.some(isEmpty))
    return optional(loop(choice(withoutBypass(body.branches))));
  const repeatsAlready = body.kind === 'loop' && !body.caption;
  return repeatsAlready || isEmpty(body) ? body : { kind: 'loop', body };
}
