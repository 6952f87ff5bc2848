// A script of its own, which runs before all other code on the page and in the worker.
import { supplyCopyingMethods } from './copying-methods.ts';
import { supplyLookbehind } from './lookbehind.ts';

supplyCopyingMethods();
supplyLookbehind();
