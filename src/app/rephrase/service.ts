export { rephrase } from '../../rephrase/rephrase.ts';
