import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no quick optimising tier, and on two cores its slow one takes a third of a command's time, mostly for
 * code that runs only briefly. Later versions have such a tier, and no longer know these flags.
 */
export function tuneCompiler(longLived: boolean): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // The app runs the same code again and again, so it is worth compiling early.
  if (longLived) return;
  setFlagsFromString('--max-bytecode-size-for-early-opt=0');
  setFlagsFromString('--interrupt-budget=400000');
}
