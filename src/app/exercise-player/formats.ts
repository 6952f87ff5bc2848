import { Formats } from '../../exercises/formats.ts';
import phrases from './phrases-1.txt?raw';

export const formats = new Formats(phrases);
