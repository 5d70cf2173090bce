import { hasWords, isBranch } from '../spec/tree.js';
import type { Leaf, Pattern, Shortcut } from '../spec/types.js';
import type { OptionCount } from './counts.js';
import { type Places, wholeRounds } from './places.js';
import type { Mark, MatchState } from './state.js';
import type { Graph, Move, Step } from './steps.js';

/** Makes the steps of a usage line for the options that one command line holds. */
export function graphOf(state: MatchState, pattern: Pattern, places: Places): Graph {
  return new GraphBuilder(state, places).graph(pattern);
}

/** A line is built from its end. Given the step that follows it, a part gives the step at which it starts. */
type Part = (next: Step) => Step;

class GraphBuilder {
  private readonly steps: Step[] = [];
  private readonly marks: Mark[] = [];
  private readonly overflows: Graph['overflows'] = new Map();
  /** The counts in the order in which their places were met, and so by their last places. */
  private readonly placed: OptionCount[] = [];
  private readonly unplaced: Set<OptionCount>;
  private loopDepth = 0;

  constructor(
    private readonly state: MatchState,
    private readonly places: Places,
  ) {
    this.unplaced = new Set(state.counts.all);
  }

  graph(pattern: Pattern): Graph {
    const end = this.add({ kind: 'end' }, []);
    const start = this.add({ kind: 'fork' }, [this.build(pattern, this.afterSurplus(end))]);
    return { start, steps: this.steps, marks: this.marks, overflows: this.overflows };
  }

  private build(node: Pattern, next: Step): Step {
    if (node.type === 'shortcut')
      return this.state.counts.at(node).reduceRight((after, count) => this.optionalOption(node, count, after), next);
    if (!isBranch(node)) return this.leaf(node, next);
    const { children } = node;
    switch (node.type) {
      case 'sequence':
        return children.reduceRight((after, child) => this.build(child, after), next);
      case 'optional':
        return children.reduceRight((after, child) => this.optional(child, after), next);
      case 'choice':
        return this.settled(next, (after) => this.fork(children.map((child) => this.build(child, after))));
      case 'some':
        return this.settled(next, (after) => this.some(children, after));
      case 'repeat':
        return this.settled(next, (after) => this.repeat(children, after));
    }
  }

  private leaf(leaf: Leaf, next: Step): Step {
    const counts = this.state.counts.at(leaf);
    const ways = counts.filter((count) => !this.overflows.has(count)).map((count) => this.option(leaf, count, next));
    if (leaf.type === 'positional') ways.push(this.add({ kind: 'word', leaf }, [next]));
    if (leaf.type === 'command') ways.push(this.afterSurplus(this.add({ kind: 'word', leaf }, [next])));
    const cost = this.state.costOfMissing(leaf);
    if (cost < Infinity) ways.push(this.add({ kind: 'missing', leaf, counts, cost }, [next]));
    return this.fork(ways);
  }

  private afterSurplus(next: Step): Step {
    if (!this.state.options.allowsSurplus) return next;
    const loop = this.add({ kind: 'loop' }, [next]);
    loop.to.push(this.add({ kind: 'surplus' }, [loop]));
    return loop;
  }

  private option(leaf: Leaf | Shortcut, from: OptionCount, next: Step, most = 1, isOptional = false): Step {
    if (this.unplaced.delete(from)) this.placed.push(from);
    return this.add({ kind: 'option', leaf, from, most, isOptional }, [next]);
  }

  private optional(child: Pattern, next: Step): Step {
    if (this.state.options.mustMatch?.(child)) return this.build(child, next);
    if (child.type === 'option') {
      const [count, another] = this.state.counts.at(child);
      if (!another) return count ? this.optionalOption(child, count, next) : next;
    }
    return this.settled(next, (after) => this.fork([this.build(child, after), after]));
  }

  private optionalOption(leaf: Leaf | Shortcut, count: OptionCount, next: Step): Step {
    if (this.overflows.has(count)) return next;
    // Nothing is gained by saving an option for a later place that can do without it.
    const mayBeSaved = this.places.get(count)?.isNeeded === true;
    return this.settled(next, (after) => {
      const step = this.option(leaf, count, after, count.mostAtOnce, !mayBeSaved);
      return mayBeSaved ? this.fork([step, after]) : step;
    });
  }

  /**
   * Options have no order, so one that makes a whole round, and has no other place, need not be tried round by round.
   * The repeat is either rounds of other things or one use of it, and takes the uses that are left when they are settled.
   */
  private repeat(children: readonly Pattern[], next: Step): Step {
    const entered: Mark = { isSet: false };
    const singleUses: Step[] = [];
    for (const leaf of children.flatMap(wholeRounds)) {
      for (const count of this.state.counts.at(leaf)) {
        if (this.places.get(count)?.total !== 1 || this.overflows.has(count)) continue;
        this.overflows.set(count, { leaf, entered });
        singleUses.push(this.option(leaf, count, next));
      }
    }
    const rounds = this.loop(next, (again) => children.reduceRight((after, child) => this.build(child, after), again));
    return singleUses.length > 0 ? this.mark(entered, false, this.fork([rounds, ...singleUses])) : rounds;
  }

  /** Members that are only options can be met in their written order. Those with words go round a loop, where the first of them stands. */
  private some(members: readonly Pattern[], next: Step): Step {
    const parts: Part[] = members
      .filter((member) => !hasWords(member))
      .map((member) => (after) => this.build(member, after));
    const first = members.findIndex(hasWords);
    if (first >= 0) parts.splice(first, 0, (after) => this.eachOnce(members.filter(hasWords), after));
    let withNoneUsed = this.fork([]);
    let withSomeUsed = next;
    for (const part of parts.reverse()) {
      const counts: OptionCount[] = [];
      const start = this.settled(withSomeUsed, part, counts);
      withNoneUsed = this.fork([start, this.add({ kind: 'settle', counts }, [withNoneUsed])]);
      withSomeUsed = this.fork([start, this.add({ kind: 'settle', counts }, [withSomeUsed])]);
    }
    return withNoneUsed;
  }

  private eachOnce(members: Pattern[], next: Step): Step {
    const used = members.map((member) => ({ member, mark: { isSet: false } }));
    const round: Part = (again) =>
      this.fork(used.map(({ member, mark }) => this.mark(mark, true, this.build(member, again))));
    return this.add({ kind: 'unmark', marks: used.map(({ mark }) => mark) }, [this.loop(next, round)]);
  }

  private loop(next: Step, round: Part): Step {
    const loop = this.add({ kind: 'loop' }, []);
    this.loopDepth++;
    const start = round(loop);
    this.loopDepth--;
    loop.to.push(start, next);
    return start;
  }

  /** Builds a part, and after it a step that settles the options whose last place it holds. It lists those in `counts`. */
  private settled(next: Step, part: Part, counts: OptionCount[] = []): Step {
    // Inside a loop, no place is the last.
    if (this.loopDepth > 0 || this.unplaced.size === 0) return part(next);
    const before = this.placed.length;
    const start = part(this.add({ kind: 'settle', counts }, [next]));
    for (const count of this.placed.slice(before)) counts.push(count);
    return start;
  }

  private mark(mark: Mark, once: boolean, next: Step): Step {
    this.marks.push(mark);
    return this.add({ kind: 'mark', mark, once }, [next]);
  }

  private fork(ways: Step[]): Step {
    return (ways.length === 1 && ways[0]) || this.add({ kind: 'fork' }, ways);
  }

  private add(move: Move, to: Step[]): Step {
    const step = Object.assign(move, { id: this.steps.length, to });
    this.steps.push(step);
    return step;
  }
}
