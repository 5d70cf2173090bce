// From the places that took the words and options, to the rails that join them.

import type { Match } from '../../../src/match/match.js';
import type { Placement } from '../../../src/match/state.js';
import { isWord } from '../../../src/spec/tree.js';
import type { Leaf, Shortcut } from '../../../src/spec/types.js';
import { canBeSkipped, type Track } from '../../../src/tools/diagram/track.js';

/** A place in the pattern took some words, or some uses of the option `key`. */
interface Stop {
  leaf: Leaf | Shortcut;
  key: string;
  count: number;
}

/**
 * How many times a match runs through each part of its line's track.
 * The map is empty if the match took a hidden branch, since no way along the rails would then be true.
 */
export function passesThrough(line: Track, { placements }: Match): Map<Track, number> {
  const passes = new Map<Track, number>();
  const stops = placements.flatMap(stopsOf);
  const words = stops.filter(({ leaf }) => isWord(leaf));

  /** The fewest passes that make all the stops in a track. */
  function needed(track: Track): number {
    switch (track.kind) {
      case 'box':
        if (track.role === 'program') return 1;
        return stops.reduce((sum, stop) => sum + (holds(track, stop) ? stop.count : 0), 0);
      case 'sequence':
        return track.parts.reduce((most, part) => Math.max(most, needed(part)), 0);
      case 'choice':
        return track.branches.reduce((sum, branch) => sum + needed(branch), 0);
      case 'frame':
        return needed(track.body);
      case 'loop': {
        // One pass can go round any number of times, until a word elsewhere comes between.
        const isInside = words.map((word) => holds(track, word));
        const runs = isInside.filter((inside, at) => inside && !isInside[at - 1]).length;
        return runs || Math.min(needed(track.body), 1);
      }
    }
  }

  function walk(track: Track, times: number): void {
    passes.set(track, times);
    if (times === 0 || track.kind === 'box') return;
    if (track.kind === 'sequence') for (const part of track.parts) walk(part, times);
    else if (track.kind === 'choice') {
      const idle = Math.max(times - needed(track), 0);
      const bypass = track.branches.find(canBeSkipped);
      for (const branch of track.branches) walk(branch, needed(branch) + (branch === bypass ? idle : 0));
    } else walk(track.body, Math.max(times, needed(track.body)));
  }

  walk(line, 1);
  const tookNothing = (track: Track) => needed(track) === 0 && !canBeSkipped(track);
  return [...passes].some(([track, times]) => times > 0 && tookNothing(track)) ? new Map() : passes;
}

function stopsOf(placement: Placement): Stop[] {
  switch (placement.kind) {
    case 'words':
      return [{ leaf: placement.leaf, key: placement.leaf.key, count: placement.count }];
    case 'options':
      return [{ leaf: placement.leaf, key: placement.from.key, count: placement.count }];
    // The environment or a default stands in for it.
    case 'missing':
      return [{ leaf: placement.leaf, key: placement.leaf.key, count: 1 }];
    case 'surplus':
      return [];
  }
}

function holds(track: Track, stop: Stop): boolean {
  if (track.kind === 'box') return track.source?.leaf === stop.leaf && track.source.keys.includes(stop.key);
  return partsOf(track).some((part) => holds(part, stop));
}

export function partsOf(track: Track): readonly Track[] {
  if (track.kind === 'box') return [];
  if (track.kind === 'sequence') return track.parts;
  return track.kind === 'choice' ? track.branches : [track.body];
}
