import { SpecError } from '../index.js';
import { type Adoption, adopt } from '../tools/index.js';
import { Failure } from './failure.js';
import { type HelpFile, nameOf, readHelpFile, refuseSharedInput } from './help-file.js';

interface Input extends HelpFile {
  name: string;
}

/** Prints the adopted text, and its notes on standard error. */
export async function adoptFiles(paths: string[], program: string | undefined): Promise<number> {
  refuseSharedInput(paths);
  const inputs: Input[] = [];
  for (const path of paths) inputs.push({ name: nameOf(path), ...(await readHelpFile(path)) });
  // Each is tried alone first, so that a fault is reported with the name of its file.
  if (inputs.length > 1) for (const input of inputs) adoptAll([input], program);

  const { text, notes } = adoptAll(inputs, program);
  process.stdout.write(text);
  process.stderr.write(
    notes.map(({ input, line, message }) => `${inputs[input]?.place({ line })}: ${message}\n`).join(''),
  );
  return 0;
}

function adoptAll(inputs: Input[], program: string | undefined): Adoption {
  try {
    return adopt(
      inputs.map(({ help }) => help),
      { program },
    );
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const place =
      inputs.length === 1 ? `${error.line > 1 ? inputs[0]?.place({ line: error.line }) : inputs[0]?.name}: ` : '';
    throw new Failure(place + error.problem);
  }
}
