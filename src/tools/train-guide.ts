// Gives a new guide its first course: npm run train:guide -- FOLDER
import { writeFileSync } from 'node:fs';
import { loadLanguage } from '../cli/load.ts';
import { command } from './training/command.ts';
import { guidePath, TrainingData } from './training/data.ts';
import { begunGuide } from './training/guide/courses.ts';

command('train:guide', (corpora, grammar) => {
  const data = new TrainingData(grammar, corpora);
  // The labelled sentences only help to choose its words. The treebanks stay out, so that they can be cross-validated.
  const examples = data.examples(new Set(data.treebanks));
  writeFileSync(guidePath(grammar), begunGuide(loadLanguage({ grammar }), { corpora, examples }, console.error));
  console.error('Wrote ranking/guide.bin. Now run npm run train.');
});
