import { defineConfig } from 'vitest/config';

// The limit only stops a hang. Speed is measured in `npm run bench`.
export default defineConfig({ test: { include: ['**/*.test.ts'], testTimeout: 120_000 } });
