import { type Settings, settingsFrom } from '../state.js';
import { byId } from './dom.js';

export const settingsForm = byId('settings', HTMLFormElement);

export function readSettings(): Settings {
  return settingsFrom(new FormData(settingsForm));
}

export function writeSettings(settings: Settings): void {
  for (const [name, value] of Object.entries(settings)) {
    const field = settingsForm.elements.namedItem(name);
    if (field instanceof HTMLInputElement || field instanceof HTMLSelectElement) field.value = value;
  }
}

/** Names the settings that are in force, since the form is mostly folded away. */
export function summarise(settings: Settings): void {
  const names = Object.entries(settings).flatMap(([name, value]) => (value ? name : []));
  byId('settings-in-force', HTMLSpanElement).textContent = names.join(', ');
}
