// Runs the library in a worker, which can be ended, so that no text can freeze the page.

import type { Jobs, Reply } from '../jobs.js';

const workerUrl = URL.createObjectURL(new Blob([WORKER_CODE], { type: 'text/javascript' }));
const mostSeconds = 10;
/** A run that is out of date may take this many milliseconds to finish, since a new worker costs more. */
const grace = 500;

export class Job<Name extends keyof Jobs> {
  #worker: Worker | undefined;
  #running: Promise<unknown> = Promise.resolve();
  #stopSoon = () => {};
  #latest = 0;

  constructor(readonly name: Name) {}

  /** Gives undefined if a later run has taken this one's place. */
  async run(input: Parameters<Jobs[Name]>[0]): Promise<Reply<ReturnType<Jobs[Name]>> | undefined> {
    const turn = ++this.#latest;
    this.#stopSoon();
    await this.#running;
    if (turn !== this.#latest) return undefined;
    const running = this.#ask(input);
    this.#running = running;
    const reply = await running;
    return turn === this.#latest ? reply : undefined;
  }

  #ask(input: Parameters<Jobs[Name]>[0]): Promise<Reply<ReturnType<Jobs[Name]>>> {
    this.#worker ??= new Worker(workerUrl);
    const worker = this.#worker;
    return new Promise((resolve) => {
      const timers: ReturnType<typeof setTimeout>[] = [];
      const finish: typeof resolve = (reply) => {
        timers.forEach(clearTimeout);
        this.#stopSoon = () => {};
        resolve(reply);
      };
      const stop = (message: string) => {
        worker.terminate();
        this.#worker = undefined;
        finish({ kind: 'failed', message });
      };
      const stopAfter = (delay: number) =>
        timers.push(setTimeout(stop, delay, `This took more than ${mostSeconds} seconds, so it was stopped.`));
      stopAfter(mostSeconds * 1000);
      this.#stopSoon = () => stopAfter(grace);
      worker.onmessage = ({ data }) => finish(data);
      worker.onerror = ({ message }) => stop(message || 'This browser did not let the page start its worker.');
      worker.postMessage({ name: this.name, input });
    });
  }
}
