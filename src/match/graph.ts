import { hasWords, isBranch } from '../spec/tree.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';
import { type Attempt, costOfLacking, never, type OptionPile, type Pile, pilesFor } from './attempt.js';
import { loners } from './places.js';

/** One move of the search. Steps name each other by their index, and step 0 is the end. */
export interface Step {
  /** Where it can go on, in the order of preference. */
  to: number[];
  /** It takes up to `most` from a pile for a leaf, and fails on fewer than `least`. A word with no leaf is surplus. */
  leaf?: Leaf | Shortcut;
  pile?: Pile;
  least?: number;
  most?: number;
  /** Or it passes the leaf with nothing typed for it, at this cost. A word can be lacking only after the last one. */
  cost?: number;
  /** Or it fails unless these are empty. That follows the last place of an option, so a wrong turn ends at once. */
  drains?: Pile[];
  /** Or it makes the members of an `||` unused again. */
  refills?: Pile[];
  /** Or it leads back to an earlier step. */
  isLoop?: boolean;
}

/** Lines are built from their end. Given the step that follows it, a part gives the step at which it starts. */
type Part = (next: number) => number;

/** A usage line as steps, made for the options that one command line holds. The last step is the start. */
export function graphOf(attempt: Attempt, pattern: Pattern): Step[] {
  const steps: Step[] = [];
  /** The piles of options in the order of their last places, from the end of the line. */
  const lastPlaced: Pile[] = [];
  const unbuilt = new Set<Pile>(attempt.piles);
  let loops = 0;

  const add = (step: Step) => steps.push(step) - 1;
  const jump = (to: number[], isLoop?: boolean) => add({ to, isLoop });
  const fork = (to: number[]) => (to.length === 1 ? (to[0] as number) : jump(to));
  const drained = (drains: Pile[], next: number) => add({ to: [next], drains });

  function build(next: number, node: Pattern): number {
    if (node.type === 'shortcut')
      return pilesFor(attempt, node).reduceRight((after, pile) => optionalDraw(after, node, pile), next);
    if (node.type === 'sequence') return node.children.reduceRight(build, next);
    if (node.type === 'optional') return node.children.reduceRight(optional, next);
    if (isBranch(node)) {
      return checked(next, (after) =>
        node.type === 'choice'
          ? fork(node.children.map((child) => build(after, child)))
          : node.type === 'some'
            ? some(after, node.children)
            : repeat(after, node.children[0] as Pattern),
      );
    }
    const piles = pilesFor(attempt, node);
    const cost = costOfLacking(attempt, node);
    const ways = (node.type === 'option' ? piles : [attempt.wordPile]).map((pile) =>
      pile.places === 0 ? next : draw(next, node, pile, 1, 1),
    );
    if (node.type === 'command') ways[0] = afterSurplus(ways[0] as number);
    // Where any place may go without an option, the first may as well take what there is.
    if (cost < never && !ways.includes(next)) ways.push(drained(piles, add({ to: [next], leaf: node, cost })));
    return fork(ways);
  }

  function afterSurplus(next: number): number {
    if (!attempt.slack.allowsSurplus) return next;
    const to = [next];
    const start = jump(to, true);
    to.push(draw(start, undefined, attempt.wordPile, 1, 1));
    return start;
  }

  function draw(next: number, leaf: Step['leaf'], pile: Pile, least: number, most: number): number {
    if (unbuilt.delete(pile)) lastPlaced.push(pile);
    return add({ to: [next], leaf, pile, least, most });
  }

  function optional(next: number, child: Pattern): number {
    if (attempt.slack.demands?.(child)) return build(next, child);
    const piles = child.type === 'option' && pilesFor(attempt, child);
    if (piles && piles.length < 2) return piles[0] ? optionalDraw(next, child, piles[0]) : next;
    return checked(next, (after) => fork([build(after, child), after]));
  }

  function optionalDraw(next: number, leaf: Leaf | Shortcut, pile: OptionPile): number {
    if (pile.places === 0) return next;
    // Nothing is gained by saving an option for a later place that can do without it.
    return checked(next, (after) =>
      pile.isContested ? fork([draw(after, leaf, pile, 1, pile.most), after]) : draw(after, leaf, pile, 0, pile.most),
    );
  }

  function repeat(next: number, child: Pattern): number {
    for (const leaf of loners(child)) {
      for (const pile of pilesFor(attempt, leaf)) {
        if (pile.places !== 1) continue;
        // The repeat takes it whole, so the search need not count it.
        pile.places = 0;
        next = draw(next, leaf, pile, 0, never);
      }
    }
    return loop(next, (again) => build(again, child));
  }

  /** Members that are only options can be met in their written order. Those with words go round a loop. */
  function some(next: number, members: readonly Pattern[]): number {
    // The search is at `none` until it has used a member, and at `enough` from then on.
    let none = fork([]);
    let enough = next;
    const addMember = (part: Part) => {
      const piles: Pile[] = [];
      const start = checked(enough, part, piles);
      none = fork([start, drained(piles, none)]);
      enough = fork([start, drained(piles, enough)]);
    };
    addMember((after) => eachOnce(after, members.filter(hasWords)));
    for (const member of members.toReversed()) if (!hasWords(member)) addMember((after) => build(after, member));
    return none;
  }

  /** Each member has a pile of one, which is taken when the member is used. */
  function eachOnce(next: number, members: Pattern[]): number {
    const refills = members.map(() => ({ left: 1 }));
    const round: Part = (again) =>
      fork(members.map((member, at) => draw(build(again, member), undefined, refills[at] as Pile, 1, 1)));
    return add({ to: [loop(next, round)], refills });
  }

  function loop(next: number, round: Part): number {
    const to: number[] = [];
    loops++;
    const start = round(jump(to, true));
    loops--;
    to.push(start, next);
    return start;
  }

  /** Builds a part, and after it the check that the options whose last place it holds are all taken: `piles`. */
  function checked(next: number, part: Part, piles: Pile[] = []): number {
    if (loops > 0 || unbuilt.size === 0) return part(next);
    const before = lastPlaced.length;
    const start = part(drained(piles, next));
    for (const pile of lastPlaced.slice(before)) piles.push(pile);
    return start;
  }

  const end = jump([]);
  jump([build(afterSurplus(end), pattern)]);
  return steps;
}
