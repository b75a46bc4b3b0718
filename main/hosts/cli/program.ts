import { Command, CommanderError } from 'commander';
import { cliMessages } from '#shared/messages/cli';
import { translator } from '#shared/text/translator';
import { systemLanguage } from '../core/installation';
import { addBatch } from './commands/batch';
import { addCheck } from './commands/check';
import { addExport } from './commands/export';
import { addNew } from './commands/new';
import { addOpen } from './commands/open';
import { addSolve } from './commands/solve';
import { EXIT, printFailure, say } from './terminal';
import { tuneCompiler } from './tune-compiler';
import { withUsageWords } from './usage';

/** Each loads what is heavy with `import()` inside its action, so that the others start quickly. */
const COMMANDS: readonly ((program: Command) => void)[] = [addOpen, addNew, addSolve, addCheck, addExport, addBatch];

/** Sets the exit code rather than exiting, so that output still on its way through a pipe is not cut. */
export async function runCommand(words: readonly string[]): Promise<void> {
  const program = withUsageWords(new Command('kulisa')).description(say(cliMessages.about())).exitOverride();
  for (const add of COMMANDS) add(program);
  program.hook('preAction', (_, command) => tuneCompiler(command.name() === 'open'));
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) printFailure('kulisa', error, translator(systemLanguage()));
    else if (error.exitCode !== 0) process.exitCode = EXIT.wrongUsage;
  }
}
