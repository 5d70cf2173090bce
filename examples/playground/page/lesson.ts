import type { Example } from '../examples.js';
import { button, byId, create } from './dom.js';

/** Shows an example's lesson and its command lines, or takes them away. */
export function teach(example: Example | undefined, tryLine: (line: string) => void): void {
  const parts = example?.lesson.split('`').map((part, at) => (at % 2 ? create('code', '', part) : part));
  byId('lesson', HTMLParagraphElement).replaceChildren(...(parts ?? []));
  const samples = example?.lines.map((line) => button('', () => tryLine(line), line));
  byId('samples', HTMLDivElement).replaceChildren(...(samples ?? []));
}
