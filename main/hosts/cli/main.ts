#!/usr/bin/env node
import { errorCode } from '../../files/file-error';
import { runCommand } from './program';
import { EXIT, printError } from './terminal';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  printError(`kulisa: ${error.message}`);
  process.exitCode = EXIT.wrongProject;
});
process.stderr.on('error', () => undefined);

await runCommand(process.argv.slice(2));
