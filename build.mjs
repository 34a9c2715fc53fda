// Builds dist/: the SIMD kernel, then the library, then the command line.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';

/** The binary goes into a module, so that the engine needs no file access. */
async function buildKernel() {
  let binary;
  const { error, stderr } = await asc.main(
    ['engine/kernel/assembly/step.ts', '-o', 'step.wasm', '-O3', '--enable', 'simd', '--runtime', 'stub'],
    { writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  writeFileSync(
    'engine/kernel/wasm-binary.ts',
    `// Written by build.mjs from assembly/step.ts.\nexport const WASM_BINARY = new Uint8Array([${binary.join()}]);\n`,
  );
}

/** Types are checked by `npm run typecheck`, so the build need not wait for that. */
function buildLibrary() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
}

/** One CommonJS file: resolving and loading the modules one by one would take longer than simulating a year. */
function buildCommandLine() {
  return build({
    entryPoints: ['bin/freefloat.ts'],
    outfile: 'dist/bin/freefloat.cjs',
    bundle: true,
    platform: 'node',
    target: 'node20',
    define: { 'import.meta.url': '__filename' },
    logLevel: 'warning',
  });
}

await buildKernel();
rmSync('dist', { recursive: true, force: true });
buildLibrary();
await buildCommandLine();
