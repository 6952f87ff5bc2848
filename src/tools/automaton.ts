import { writeFileSync } from 'node:fs';
import { complain } from '../cli/output.ts';
import { readGrammar } from '../cli/folder.ts';
import { InputError } from '../errors/errors.ts';
import { buildTables, encodeTables } from '../wordformation/tables.ts';

// Compiles a grammar's word formation and its automaton: automaton.ts GRAMMAR OUTPUT
const [grammar, output] = process.argv.slice(2);
try {
  const { files } = readGrammar(grammar);
  writeFileSync(output, encodeTables(buildTables(files, { method: 'selective', d: 2 }), files));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  complain(error.message);
}
