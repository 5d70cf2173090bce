import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const runsAll = Boolean(process.env.SYNOPT_TEST_ALL);
if (!runsAll) {
  process.stderr.write(
    'Left out: the slow tests of the whole system (*.slow.test.js). .ci/run runs them, as SYNOPT_TEST_ALL=1 does.\n',
  );
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    exclude: ['**/node_modules/**', ...(runsAll ? [] : ['**/*.slow.test.js'])],
    maxWorkers: availableParallelism(),
    // The files share a worker's loaded modules, which saves a sixth of the time.
    isolate: false,
    // Many tests start real processes or compilers. The limit only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
