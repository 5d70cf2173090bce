import type { Match } from '../../../src/match/match.js';
import type { Spec } from '../../../src/spec/types.js';
import { drawLines } from '../../../src/tools/diagram/diagram.js';
import { type Track, tracksOf } from '../../../src/tools/diagram/track.js';
import { partsOf, passesThrough } from './path.js';

/** A browser draws labels of this many characters in all without a pause. */
const mostCharacters = 8000;
/** What a box costs to draw, beside its label. */
const charactersPerBox = 8;

/** Draws as many lines as the page can show at once, the lit one before any other. */
export function pictureOf(spec: Spec, width: number, match: Match | undefined): { svg: string; linesLeftOut: number } {
  const lines = tracksOf(spec);
  const lit = lines.find(({ line }) => line === match?.line);
  const kept = new Set<Track>();
  let room = mostCharacters;
  for (const { track } of lit ? [lit, ...lines] : lines) {
    const size = sizeOf(track);
    if (kept.has(track) || size > room) continue;
    kept.add(track);
    room -= size;
  }
  const passes = match && lit && kept.has(lit.track) ? passesThrough(lit.track, match) : undefined;
  const shown = lines.filter(({ track }) => kept.has(track));
  return {
    svg: drawLines(spec.program, shown, width, (track) => passes?.get(track) ?? 0),
    linesLeftOut: lines.length - shown.length,
  };
}

function sizeOf(track: Track): number {
  if (track.kind === 'box') return track.label.length + charactersPerBox;
  return partsOf(track).reduce((sum, part) => sum + sizeOf(part), 0);
}
