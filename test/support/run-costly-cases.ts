// Prints the answer to each costly case. It runs in a process of its own, so that its heap can be limited.
import * as collection from '../../src/collection';
import * as core from '../../src/index';
import * as ops from '../../src/ops';
import * as select from '../../src/select';
import { answerOf, costlyCases } from './costly-cases.js';

const cases = costlyCases({ core, collection, ops, select });
console.log(JSON.stringify(cases.map(({ make, size }) => answerOf(make(size)))));
