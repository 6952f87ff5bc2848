// Cross-validation on the training part of the first treebank: npm run validate -- FOLDER
import { dependencyLines, scoresOf } from './figures/dependencies.ts';
import { command } from './training/command.ts';
import { TrainingData } from './training/data.ts';
import { settingsOf } from './training/treebanks.ts';

const FOLDS = 2;

command('validate', (corpora, grammar) => {
  const data = new TrainingData(grammar, corpora);
  const [[first]] = settingsOf(data.language).files;
  const sentences = data.treebanks.filter(({ place }) => place.startsWith(`${first}:`));
  const scores = Array.from({ length: FOLDS }, (_, fold) => {
    const unseen = sentences.filter((_, i) => i % FOLDS === fold);
    const weights = data.weights((progress) => console.error(`Fold ${fold + 1}: ${progress}`), new Set(unseen));
    return scoresOf(data.languageWith(weights), unseen);
  });
  console.log(`${first}, its training part in ${FOLDS} folds. In brackets: the 95 % interval.`);
  console.log(dependencyLines(scores.flat()).join('\n'));
});
