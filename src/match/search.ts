import { withFirstWords } from '../argv/tokens.js';
import type { Pattern } from '../spec/types.js';
import { graphOf } from './graph.js';
import { placesOn, wordLimits } from './places.js';
import { type Reachability, reachabilities } from './reachability.js';
import { MatchState } from './state.js';
import type { Graph, Step } from './steps.js';

const manyWords = 1000;

/**
 * Backtracks until everything is placed, and leaves that match on the state's trail.
 * Earlier alternatives come first, and earlier elements take as much as lets the rest match.
 */
export function search(state: MatchState, pattern: Pattern): boolean {
  // These tests find at once what would otherwise fail anew for each way to share out the words.
  const { length } = state.tokens.words;
  const places = placesOn(state, pattern);
  if (places.size < state.counts.all.length) return false;
  const { fewest, most } = wordLimits(state, pattern, places);
  if (length < fewest || (length > most && !state.options.allowsSurplus)) return false;
  if (length > manyWords && !optionsAgree(state, pattern)) return false;

  const graph = graphOf(state, pattern, places);
  state.budget.spend(graph.steps.length);
  const ahead = reachabilities(state, graph);
  return ahead !== undefined && walk(state, graph, ahead);
}

/** Whether the options go together, whatever the words. */
function optionsAgree({ tokens, budget }: MatchState, pattern: Pattern): boolean {
  return search(new MatchState(withFirstWords(tokens, 0), { costOfMissing: () => 0 }, budget), pattern);
}

function walk(state: MatchState, graph: Graph, ahead: Reachability[]): boolean {
  const isFirstVisit = visitRecord(state, graph);
  const canTake = (step: Step) => isOpen(graph, step);
  const cursorOfLastVisit = new Map<Step, number>();
  const untried = [{ step: graph.start, trailLength: 0 }];

  for (let branch = untried.pop(); branch; branch = untried.pop()) {
    state.undoTo(branch.trailLength);
    for (let step: Step | undefined = branch.step; step && canTake(step); ) {
      if (step.kind === 'end' && state.left === 0) return true;
      take(state, graph, step);
      const reachable: Step[] = ahead[state.cursor]?.waysFrom(step) ?? [];
      state.budget.spend(reachable.length);
      if (reachable.length === 1 && takeRun(state, step, reachable[0], ahead)) continue;

      const ways: Step[] = reachable.length > 1 ? reachable.filter(canTake) : reachable;
      const tookNoWord = step.kind === 'loop' && cursorOfLastVisit.get(step) === state.cursor;
      if (step.kind === 'loop') cursorOfLastVisit.set(step, state.cursor);
      // To come to a state again means that it has failed, or that a loop took nothing.
      if ((ways.length > 1 || tookNoWord) && !isFirstVisit(step)) break;
      for (const later of ways.slice(1).reverse()) untried.push({ step: later, trailLength: state.trail.length });
      step = ways[0];
    }
  }
  state.undoTo(0);
  return false;
}

/** Whether the options and marks let a step be taken. Its words are sure to fit. */
function isOpen({ overflows }: Graph, step: Step): boolean {
  switch (step.kind) {
    case 'option':
      return step.isOptional || step.from.left > 0;
    case 'missing':
      return step.counts.every(({ left }) => left === 0);
    case 'settle':
      return step.counts.every((count) => count.left === 0 || overflows.get(count)?.entered.isSet);
    case 'mark':
      return !(step.once && step.mark.isSet);
    default:
      return true;
  }
}

function take(state: MatchState, { overflows }: Graph, step: Step): void {
  switch (step.kind) {
    case 'word':
      state.apply({ kind: 'words', leaf: step.leaf, count: 1 });
      break;
    case 'surplus':
      state.apply({ kind: 'surplus', count: 1 });
      break;
    case 'option':
      if (step.from.left > 0)
        state.apply({ kind: 'options', leaf: step.leaf, from: step.from, count: Math.min(step.from.left, step.most) });
      break;
    case 'missing':
      state.apply({ kind: 'missing', leaf: step.leaf });
      break;
    case 'settle':
      for (const from of step.counts) {
        const leaf = overflows.get(from)?.leaf;
        if (leaf && from.left > 0) state.apply({ kind: 'options', leaf, from, count: from.left });
      }
      break;
    case 'mark':
      if (!step.mark.isSet) state.apply({ kind: 'toggle', mark: step.mark });
      break;
    case 'unmark':
      for (const mark of step.marks) if (mark.isSet) state.apply({ kind: 'toggle', mark });
  }
}

/** Where `<a>...` can only go on, it takes at once all the words that look alike. */
function takeRun(state: MatchState, loop: Step, only: Step | undefined, ahead: Reachability[]): boolean {
  const takesAnyWord = only?.kind === 'surplus' || (only?.kind === 'word' && only.leaf.type === 'positional');
  if (!takesAnyWord || only.to[0] !== loop) return false;
  let count = 1;
  while (ahead[state.cursor + count] === ahead[state.cursor]) count++;
  state.apply(only.kind === 'word' ? { kind: 'words', leaf: only.leaf, count } : { kind: 'surplus', count });
  return true;
}

/** Tells whether the search is at a step for the first time with these words, options and marks. */
function visitRecord(state: MatchState, { steps, marks }: Graph): (step: Step) => boolean {
  const counts = state.counts.all;
  const visited = new Map<string, Set<number>>();
  return (step) => {
    state.budget.spend(20 + (counts.length + marks.length) / 2);
    const rest = `${counts.map(({ left }) => left)} ${marks.map(({ isSet }) => Number(isSet))}`;
    const places = visited.get(rest) ?? new Set();
    const place = state.cursor * steps.length + step.id;
    if (places.has(place)) return false;
    visited.set(rest, places.add(place));
    return true;
  };
}
